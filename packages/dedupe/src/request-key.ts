import { isReplayable, type KitRequest } from '@kit/core'
import { exposeSignal, fingerprint, frameworkRules, recordOf } from '@kit/core/plugin'
import type { Settings } from './options'

/** These have no bearing on the answer, apart from `cache`, which the plugin looks at itself. */
const NO_BEARING = ['cache', 'duplex', 'keepalive', 'priority']

/**
 * A string that is equal for calls that may share a request, or `undefined` if this one may not.
 * By default it covers the whole request, and so all that `visitorOf` looks at.
 */
export function keyOf(request: KitRequest, settings: Settings): string | undefined {
  const { method, body } = request
  if (!settings.methods.includes(method) || !isReplayable(body) || isForm(body)) return
  const { mayReuse } = frameworkRules(request)
  if (!mayReuse) return
  const name = settings.key ? settings.key(exposeSignal(request)) : ''
  if (name === undefined) return
  // The promise of an async function would give every call the same name.
  if (typeof name !== 'string') throw new TypeError('dedupe.key must return a string or undefined')
  const subject =
    settings.key && !request.redirectedFrom ? [] : describe(request, settings.maxBytes)

  // Even under a user's key, a HEAD cannot answer a GET and a call keeps its own `timeout`.
  const options = { ...request.options }
  for (const plugin of recordOf(request).plugins)
    if (plugin.perCaller && plugin.name in options) options[plugin.name] = undefined
  return subject && fingerprint(mayReuse, 0) + fingerprint([method, name, options, ...subject])
}

/** The parts of a request that can change its answer, unless its body cannot be compared. */
function describe(request: KitRequest, maxBytes: number): unknown[] | undefined {
  const init: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(request.init))
    if (!NO_BEARING.includes(name)) init[name] = value
  const body = describeBody(request.body, maxBytes)
  return (
    body && [request.url, request.headers, init, request.fetchHandler, request.redirectedFrom, body]
  )
}

/** The whole content, never a hash of it. The kind counts too, since it sets the content type. */
function describeBody(body: unknown, maxBytes: number): unknown[] | undefined {
  // A Blob cannot change, so the same one has the same content.
  if (body == null || body instanceof Blob) return [body ?? null]
  // The tag, since a buffer may come from another realm.
  const isBuffer = Object(body)[Symbol.toStringTag] === 'ArrayBuffer'
  const view = isBuffer ? new Uint8Array(body as ArrayBuffer) : body
  const content = ArrayBuffer.isView(view)
    ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
    : (typeof body === 'string' || body instanceof URLSearchParams) && `${body}`
  if (content !== false && content.length <= maxBytes)
    return [typeof body, typeof content, `${content}`]
}

function isForm(body: unknown): boolean {
  return body instanceof FormData || Object(body)[Symbol.toStringTag] === 'FormData'
}
