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
  if (!settings.methods.includes(method) || (body != null && (!isReplayable(body) || isForm(body))))
    return
  const { mayReuse } = frameworkRules(request)
  if (!mayReuse) return
  const name = settings.key ? settings.key(exposeSignal(request)) : ''
  if (name === undefined) return
  // The promise of an async function would give every call the same name.
  if (typeof name !== 'string') throw new TypeError('dedupe.key must return a string or undefined')
  // Even under a user's key, a HEAD cannot answer a GET and a call keeps its own `timeout`.
  const kind = [fingerprint(mayReuse, 0), method, name, describeOptions(request)]
  if (settings.key && !request.redirectedFrom) return JSON.stringify(kind)
  const subject = describe(request, settings.maxBytes)
  return subject && JSON.stringify([kind, subject])
}

function describeOptions(request: KitRequest): string {
  const { plugins } = recordOf(request)
  const isOwn = (name: string): boolean => plugins.some((it) => it.perCaller && it.name === name)
  return describeFields(request.options, isOwn)
}

/** The parts of a request that can change its answer, unless its body cannot be compared. */
function describe(request: KitRequest, maxBytes: number): unknown[] | undefined {
  const { url, headers, init, fetchHandler, redirectedFrom, body } = request
  const content = body == null ? [] : describeBody(body, maxBytes)
  return (
    content && [
      url,
      Object.entries(headers).sort(([a], [b]) => (a < b ? -1 : 1)),
      describeFields(init, (name) => NO_BEARING.includes(name)),
      fingerprint(fetchHandler, 0),
      redirectedFrom && fingerprint(redirectedFrom),
      content,
    ]
  )
}

/** Most calls have no field that counts, and then this takes no work. */
function describeFields(fields: object, isIgnored: (name: string) => boolean): string {
  const kept = Object.entries(fields).filter(
    ([name, value]) => value !== undefined && !isIgnored(name),
  )
  return kept.length ? fingerprint(Object.fromEntries(kept), 5) : ''
}

/** The whole content, never a hash of it. The kind counts too, since it sets the content type. */
function describeBody(body: unknown, maxBytes: number): unknown[] | undefined {
  // A Blob cannot change, so the same one has the same content.
  if (body instanceof Blob) return [fingerprint(body, 0)]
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
