// Bytes from two replies may be joined only if both are of the very same file (RFC 9110 §15.3.7.3).
// These functions hold all of that proof.

import { readHeader } from '@kit/core'
import { parseUrl } from '@kit/core/plugin'

/** Part of a file, from `start` up to but not including `end`. */
interface ByteRange {
  start: number
  end: number
  /** The length of the whole file. */
  length: number
}

/** What a reply says of the file that it is a part of. A reply of unknown length gives no `end`. */
export interface Download extends Partial<ByteRange> {
  start: number
  /** The header that shows a change to the file, and its value. */
  validator: [name: string, value: string]
  /** Where redirects led. A validator means nothing for another resource. */
  path: string | undefined
}

/** A file may change twice in the second that its date names, and a server's clocks may disagree. */
const SETTLED_AFTER = 60_000

/** Describes a reply that can be continued, or gives `undefined`. */
export function downloadOf(response: Response): Download | undefined {
  const validator = strongValidatorOf(response)
  if (!validator || isEncoded(response)) return
  const path = pathOf(response)
  if (response.status === 200) {
    const length = lengthOf(response)
    return { validator, path, start: 0, ...(length !== undefined && { end: length, length }) }
  }
  const range = rangeOf(response)
  return range && { validator, path, ...range }
}

/** The headers that ask for a download from `position` on, if the file is still the same. */
export function rangeHeaders(
  { validator, end, length }: Download,
  position: number,
): Record<string, string> {
  const last = end === undefined || end === length ? '' : end - 1
  return { range: `bytes=${position}-${last}`, 'if-range': validator[1] }
}

/** The range in `response`, if it is proven to go on with the download exactly at `position`. */
export function continuationOf(
  download: Download,
  position: number,
  response: Response,
): ByteRange | undefined {
  const range = rangeOf(response)
  if (!range) return
  const [name, value] = download.validator
  const { length = range.length, end = length } = download
  const isSameFile =
    readHeader(response, name) === value &&
    range.length === length &&
    pathOf(response) === download.path
  if (isSameFile && range.start === position && range.end <= end && !isEncoded(response))
    return range
}

/** A date counts only where there is no tag (RFC 9110 §13.1.5). */
function strongValidatorOf(response: Response): Download['validator'] | undefined {
  const tag = readHeader(response, 'etag')
  if (tag) return /^"[^"]*"$/.test(tag) ? ['etag', tag] : undefined
  const modified = readHeader(response, 'last-modified') ?? ''
  const age = Date.parse(readHeader(response, 'date') ?? '') - Date.parse(modified)
  return age >= SETTLED_AFTER ? ['last-modified', modified] : undefined
}

/** The one range of a 206, if the reply agrees with itself and gives the file's length. */
function rangeOf(response: Response): ByteRange | undefined {
  const header = readHeader(response, 'content-range') ?? ''
  const match = /^bytes (\d{1,15})-(\d{1,15})\/(\d{1,15})$/i.exec(header)
  if (response.status !== 206 || !match) return
  const [start, end, length] = [Number(match[1]), Number(match[2]) + 1, Number(match[3])]
  const size = end - start
  if (size > 0 && end <= length && (lengthOf(response) ?? size) === size)
    return { start, end, length }
}

function lengthOf(response: Response): number | undefined {
  const header = readHeader(response, 'content-length') ?? ''
  return /^\d{1,15}$/.test(header) ? Number(header) : undefined
}

/** A range counts encoded bytes, and fetch hands over decoded ones. */
function isEncoded(response: Response): boolean {
  return !/^(identity)?$/i.test(readHeader(response, 'content-encoding') ?? '')
}

/** A mirror may have another host, and a signed link has another query each time. */
function pathOf({ redirected, url }: Response): string | undefined {
  return redirected ? parseUrl(url)?.pathname : undefined
}
