import { KitError, type KitRequest, NetworkError, readBody, readHeader } from '@kit/core'
import { ParseError } from './errors'
import type { Formats } from './settings'

let utf8: TextDecoder | undefined

/** The data of a reply, in the format given or by its content type. An empty one has none. */
export async function parseReply(
  request: KitRequest,
  response: Response,
  maxBytes: number,
  asked?: keyof Formats,
): Promise<unknown> {
  const bytes = await readBody(request, response, maxBytes).catch((error) =>
    failRead(request, error),
  )
  const type = readHeader(response, 'content-type') ?? ''
  const format = asked ?? formatOf(type)
  // Asked for as text or bytes, nothing is a value like any other.
  if (!bytes.length && (!asked || /json|form/.test(asked))) return

  try {
    if (format === 'arrayBuffer') return bytes.buffer
    if (format === 'blob') return new Blob([bytes], { type })
    if (format === 'formData')
      return await new Response(bytes, { headers: { 'content-type': type } }).formData()
  } catch (cause) {
    throw new ParseError(request, response, 'form data', cause)
  }

  utf8 ??= new TextDecoder()
  const text = (/charset=(?!"?utf-8)/i.test(type) ? decoderFor(type) : utf8).decode(bytes)
  try {
    return format === 'text' ? text : JSON.parse(text)
  } catch (cause) {
    // An error reply, such as a proxy's page, is worth having whatever it claims to be.
    if (!format || !response.ok) return text
    throw new ParseError(request, response, 'JSON', cause)
  }
}

/** With no format, JSON is tried and then text. */
function formatOf(type: string): keyof Formats | undefined {
  if (/^[^;]*[/+]json\s*(;|$)/i.test(type)) return 'json'
  if (/^text\/|^[^;]*[/+]xml\b/i.test(type)) return 'text'
  if (/form-(data|urlencoded)/i.test(type)) return 'formData'
  if (/^(image|audio|video|font)\/|octet-stream|pdf|zip|vnd\.|wasm|protobuf/i.test(type))
    return 'blob'
}

/** A decoder for the `charset` of a content type. It drops a byte-order mark. */
export function decoderFor(type = ''): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1])
  } catch {
    return new TextDecoder()
  }
}

/** The runtime's error for a body that was cut short becomes a `NetworkError`. */
export function failRead(request: KitRequest, error: unknown): never {
  if (request.signal?.aborted) throw request.signal.reason ?? error
  const isAbort = Object(error).name === 'AbortError'
  throw isAbort || error instanceof KitError ? error : new NetworkError(request, error)
}
