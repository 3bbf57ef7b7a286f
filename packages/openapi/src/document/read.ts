// Gets the text of a file or URL, and never more of it than there is room for.
import { Buffer } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { request } from '@kit/api'
import { BodyLimitError, HttpError } from '@kit/core'
import { codeOf, decodeText } from '@kit/core/plugin'
import { MAX_MIB, REMOTE_TIMEOUT_MS } from './limits'

/** Why a file could not be read, in words that fit after its name. */
export class ReadError extends Error {}

export interface Content {
  text: string
  size: number
  /** Where the text came from, after any redirect. */
  url: URL
}

const TOO_LARGE = `it takes the document past ${MAX_MIB} MiB`
const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

export function toReadError(error: unknown): ReadError {
  if (error instanceof ReadError) return error
  if (error instanceof BodyLimitError) return new ReadError(TOO_LARGE)
  if (error instanceof HttpError) return new ReadError(`the server answered ${error.status}`)
  if (Object(error).name === 'TimeoutError')
    return new ReadError(`it took more than ${REMOTE_TIMEOUT_MS / 1000} s`)
  // The error's own message may hold a URL's query.
  const code = codeOf({ cause: error }) ?? 'the request failed'
  return new ReadError(REASONS[code] ?? code)
}

export async function readLocal(url: URL, room: number): Promise<Content> {
  // A pipe has no size to ask for beforehand.
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of createReadStream(url, { highWaterMark: 2 ** 20 })) {
    size += chunk.length
    if (size > room) throw new ReadError(TOO_LARGE)
    chunks.push(chunk)
  }
  return { text: decode(Buffer.concat(chunks)), size, url }
}

export async function readRemote(url: URL, room: number): Promise<Content> {
  const { data, response } = await request(url, {
    headers: { accept: 'application/json, application/yaml, */*' },
    parse: 'arrayBuffer',
    maxBytes: room,
    signal: AbortSignal.timeout(REMOTE_TIMEOUT_MS),
  })
  return {
    text: decode(new Uint8Array(data)),
    size: data.byteLength,
    url: new URL(response.url || url),
  }
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0
  const isBigEndian = first === 0xfe || first === 0
  const charset = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8'
  try {
    const text = decodeText(bytes, `charset=${charset}`)
    if (!text.includes('\0')) return text
  } catch {
    // Nothing in a file says which code page it is in, and a wrong guess would garble an enum.
  }
  const [before = ''] = new TextDecoder(charset).decode(bytes).split(/[\0\uFFFD]/, 1)
  const line = before.split(/\r\n?|\n/).length
  throw new ReadError(`its encoding is neither UTF-8 nor UTF-16, at line ${line}. Save it as UTF-8`)
}
