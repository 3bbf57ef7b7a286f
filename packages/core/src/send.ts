import { abortable } from './abort'
import { recordOf } from './call-record'
import type { Handler } from './contract'
import { enterLayer } from './layers'
import { acceptsLazySignal, isAccepting, realSignal } from './lazy-signal'
import { isFormData, isReplayable, release } from './platform/bodies'
import { explainFailure } from './platform/handler-errors'
import { fillRedirected } from './platform/react-native'
import { upload } from './platform/upload'
import type { OutgoingInit } from './platform/upload-stream'
import type { KitRequest } from './request'
import { isSafeMethod } from './semantics'

/** The innermost handler. An abort frees the plugins around it, even if fetch ignores the signal. */
export const send: Handler = /* @__PURE__ */ acceptsLazySignal(
  (request) => abortable(request.signal, () => transmit(request), release) as Promise<Response>,
)

/** Gives the request to the fetch handler, and notes the attempt in the call's record. */
export async function transmit(handed: KitRequest): Promise<Response> {
  const request = enterLayer(handed, Infinity)
  const { url, method, headers, body, signal, fetchHandler } = request
  const init: OutgoingInit = { ...request.init } as object

  for (const name in headers) {
    const value = headers[name] as string
    // Not every runtime refuses these, and one that does quotes the value.
    if (/[\r\n\0]/.test(value)) throw new TypeError(`Header ${name} has a line break or NUL`)
    // Only the runtime knows the boundary that belongs in a form's content type.
    if (name === 'content-type' && isFormData(body) && isReplayable(body)) continue
    init.headers ??= {}
    init.headers[name] = value
  }
  if (method !== 'GET') init.method = method
  if (body != null) init.body = body
  if (signal) init.signal = isAccepting(fetchHandler) ? signal : realSignal(signal)

  const record = recordOf(request)
  const writes = isSafeMethod(method) ? 0 : 1
  record.attempts++
  record.maybeApplied += writes
  record.idempotencyKey = headers['idempotency-key']
  let response: Response
  try {
    response = await (Object(body) === body && !ArrayBuffer.isView(body)
      ? upload(fetchHandler, url, init, handed.fetchHandler.name === 'fetch')
      : fetchHandler(url, init))
  } catch (error) {
    throw explainFailure(request, error)
  }
  if (Object(response) !== response)
    throw new TypeError('The fetch handler must return a real Response')
  fillRedirected(response, url)
  const { status, redirected } = response
  if (status >= 400 && status < 500 && !redirected) record.maybeApplied -= writes
  return response
}
