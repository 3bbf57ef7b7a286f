// Every fetch turns a body of a kind that it does not know into text, such as `[object FormData]`,
// and sends that with no error. Which kinds it knows varies: node-fetch has no web streams, undici
// takes only its own FormData, and Node's fetch cannot read the `form-data` package.

import type { FetchHandler } from '../request'
import { textOf } from '../text'
import { isFormData, isReplayable } from './bodies'
import { blameBody } from './handler-errors'
import { type OutgoingInit, prepareStream, type UploadStream } from './upload-stream'

/**
 * Calls the handler with a body that is an object, so that the body arrives whole or not at all.
 *
 * @param isFetchItself False for a wrapper, which may turn a good body into text only to log it, or
 * encode an object itself.
 */
export async function upload(
  fetchHandler: FetchHandler,
  url: string,
  init: OutgoingInit,
  isFetchItself: boolean,
): Promise<Response> {
  const body = init.body as object
  const kind = Object.prototype.toString.call(body)
  const isStream = !isReplayable(body)
  if (isStream) prepareStream(body as UploadStream, init)

  const isGood = isStream || isFormData(body) || /Blob|File|ArrayBuffer/.test(kind)
  // fetch converts its body before it returns. Whoever does so later may have sent it already.
  let isConverting = isFetchItself
  let isRefused = false
  const toText = (): string => {
    const text = Array.isArray(body) ? undefined : textOf(body)
    if (text !== undefined) return text
    if (isGood && !isConverting && !isRefused) return kind
    isRefused = true
    const cure = isStream
      ? 'Convert the stream to a kind that the fetch handler reads'
      : 'Pass text or bytes; @kit/api encodes objects'
    throw blameBody(new TypeError(`The body would be sent as ${kind}. ${cure}`))
  }
  const isTrapped = Reflect.defineProperty(body, Symbol.toPrimitive, {
    value: toText,
    configurable: true,
  })

  try {
    // A frozen object takes no trap, and React Native's fetch goes around it.
    if (!isGood && (isFetchItself || !isTrapped)) toText()
    const response = fetchHandler(url, init)
    isConverting = false
    return await response
  } catch (error) {
    if (!isRefused || !isFormData(body)) throw error
    // Nothing has been sent, and the runtime may be able to encode what the handler cannot.
    const encoded = new Response(body as FormData)
    const headers = { ...init.headers, 'content-type': `${encoded.headers.get('content-type')}` }
    return fetchHandler(url, { ...init, headers, body: await encoded.arrayBuffer() })
  } finally {
    Reflect.deleteProperty(body, Symbol.toPrimitive)
  }
}
