import { ParseError } from '@kit/api'
import { type KitRequest, readHeader } from '@kit/core'
import { decodeText, textIfAny } from '@kit/core/plugin'
import type { Settings } from '../config/types'
import { parseCsv } from './csv'
import { parseExactJson } from './json'

/** How a reply's bytes become data. */
export interface Decoding {
  parse: Settings['parse']
  bigint: boolean
}

const TEXT = 'text (UTF-8, unless its content type names a charset)'
const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const TEXT_TYPE = /^$|^text\/|charset=|[/+-](xml|yaml|ndjson|jsonl|javascript|urlencoded)\b/i

/** The data of a successful reply. */
export function decode(
  request: KitRequest,
  response: Response,
  bytes: ArrayBuffer,
  { parse, bigint }: Decoding,
): unknown {
  const type = readHeader(response, 'content-type') ?? ''
  if (parse === 'arrayBuffer') return bytes
  if (parse === 'blob') return new Blob([bytes], { type })

  const parseJson: (text: string) => unknown = bigint ? parseExactJson : JSON.parse
  const attempt = <Data>(format: string, read: () => Data): Data => {
    try {
      return read()
    } catch (cause) {
      throw new ParseError(request, response, format, cause)
    }
  }
  const view = new Uint8Array(bytes)
  const isStrict = parse || JSON_TYPE.test(type)
  const text = isStrict ? attempt(TEXT, () => decodeText(view, type)) : textIfAny(view, type)
  if (text === undefined) return new Blob([bytes], { type })
  if (parse === 'text') return text
  if (parse === 'csv') return attempt('CSV', () => parseCsv(text))
  if (parse === 'ndjson') {
    const readLine = (line: string, index: number): unknown[] =>
      line.trim() ? [attempt(`JSON on line ${index + 1}`, () => parseJson(line))] : []
    return text.split('\n').flatMap(readLine)
  }
  if (!text) return null
  if (parse === 'json' || JSON_TYPE.test(type)) return attempt('JSON', () => parseJson(text))
  // File hosts serve JSON as plain text or as bytes, and configs written for fraft rely on it.
  try {
    return parseJson(text)
  } catch {
    return TEXT_TYPE.test(type) ? text : new Blob([bytes], { type })
  }
}
