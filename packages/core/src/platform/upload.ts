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
 * @param isFetchItself False for a wrapper, which may turn a good body into text only to log it.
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

  let isRefused = false
  const toText = (): string => {
    const text = Array.isArray(body) ? undefined : textOf(body)
    if (text !== undefined) return text
    const isGood = isStream || isFormData(body) || /Blob|File|ArrayBuffer/.test(kind)
    if (isGood && !isFetchItself) return kind
    isRefused = true
    throw blameBody(
      new TypeError(
        `The body would be sent as ${kind}. Pass text or bytes; @kit/api encodes objects`,
      ),
    )
  }
  // A frozen object takes no trap, so it is judged at once.
  if (!Reflect.defineProperty(body, Symbol.toPrimitive, { value: toText, configurable: true }))
    toText()

  try {
    return await fetchHandler(url, init)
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
