import { readBody, readHeader } from '@kit/core'
import { decodeText, explainRead, textIfAny } from '@kit/core/plugin'
import { ParseError } from './errors'
import type { Formats, ReadContext } from './settings'

/** What a reply that cannot be decoded was expected to be. */
export const TEXT = 'text (UTF-8, unless its content type names a charset)'

/** Whether a status is 2xx. A hand-made mock may have only one of `ok` and `status`, or neither. */
export function isOk({ ok, status = 200 }: Partial<Response>): boolean {
  return ok ?? (status >= 200 && status < 300)
}

/** The data of a reply, in the format given or by its content type. An empty one has none. */
export async function parseReply(
  response: Response,
  { request, maxBytes, jsonFormat = JSON }: ReadContext,
  asked?: keyof Formats,
): Promise<unknown> {
  const bytes = await readBody(request, response, maxBytes).catch((error) => {
    throw explainRead(request, error)
  })
  const type = readHeader(response, 'content-type') ?? ''
  const format = asked ?? formatOf(type)
  // Asked for as text or bytes, nothing is a value like any other.
  if (!bytes.length && (!asked || /json|form/.test(asked))) return
  if (format === 'arrayBuffer') return bytes.buffer
  const toBlob = (): Blob => new Blob([bytes], { type })
  if (format === 'blob') return toBlob()

  const fail = (expected: string, cause: unknown): never => {
    throw new ParseError(request, response, expected, cause)
  }
  if (format === 'formData') {
    // curl gives this type to whatever it uploads, and a file store then serves it so.
    if (!asked && /urlencoded/i.test(type) && !textIfAny(bytes, type)) return toBlob()
    const form = new Response(bytes, { headers: { 'content-type': type } }).formData()
    return form.catch((cause) => fail('form data', cause))
  }

  // An error reply, such as a proxy's page, is worth having whatever it claims to be.
  const isStrict = asked || (format === 'json' && isOk(response))
  let text: string | undefined
  try {
    text = isStrict ? decodeText(bytes, type) : textIfAny(bytes, type)
  } catch (cause) {
    fail(TEXT, cause)
  }
  if (text === undefined) return toBlob()
  try {
    return format === 'text' ? text : jsonFormat.parse(text)
  } catch (cause) {
    return isStrict ? fail('JSON', cause) : text
  }
}

/** With no format, JSON is tried, then text, and what is neither stays bytes. */
function formatOf(type: string): keyof Formats | undefined {
  if (/^[^;]*[/+]json\s*(;|$)/i.test(type)) return 'json'
  if (/^text\/|^[^;]*[/+]xml\b/i.test(type)) return 'text'
  if (/form-(data|urlencoded)/i.test(type)) return 'formData'
  // A short reply of these types can pass for text: in CBOR and MessagePack, `1` is not the number 1.
  if (
    /^(image|audio|video|font)\/|octet-stream|pdf|zip|vnd\.|wasm|protobuf|cbor|msgpack/i.test(type)
  )
    return 'blob'
}
