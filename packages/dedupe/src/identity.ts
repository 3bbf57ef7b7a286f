import { currentNextRender, isReplayable, type KitRequest } from '@kit/core'
import type { Settings } from './options'

/** These have no bearing on the answer, apart from `cache`, which the plugin looks at itself. */
const IGNORED_INIT = ['cache', 'duplex', 'keepalive', 'priority']
/** The options of plugins further out, which serve each caller whether it joins or not. */
const OUTER_OPTIONS = ['caching', 'deadline', 'latest', 'pending', 'poll', 'transforms']
/** Objects nested deeper are compared by reference, which also ends a cycle. */
const MAX_DEPTH = 4

let references: WeakMap<object, number> | undefined
let referenceCount = 0

/** A string that is equal for calls that may share a request, or `undefined` if this one may not. */
export function identify(request: KitRequest, settings: Settings): string | undefined {
  const { method, body } = request
  if (!settings.methods.includes(method) || !isReplayable(body) || isForm(body)) return
  const scope = scopeOf(request)
  if (scope === undefined) return
  const subject = settings.key ? ownKey(request, settings.key) : describeCall(request, settings)
  if (subject === undefined) return
  // Even under a user's key, a HEAD cannot answer a GET and a call keeps its own `timeout`.
  return JSON.stringify([scope, method, subject, describeFields(request.options, 0, OUTER_OPTIONS)])
}

/**
 * Among which calls this one may be shared: all (`''`), those of one Next render, or none. Next
 * never sees a call that joins another, so its route would miss the tags or pass for static.
 */
function scopeOf({ init, options }: KitRequest): string | number | undefined {
  if ((init as { next?: unknown }).next) return
  // A call that asks for the kit's cache has been taken out of Next's hands.
  const render = options.caching ? undefined : currentNextRender()
  if (!render) return ''
  // With Cache Components a prerender leaves a fetch hanging, and `'use cache'` would wait for it.
  return render.cacheComponentsEnabled ? undefined : referenceTo(render)
}

function ownKey(request: KitRequest, key: (request: KitRequest) => unknown): string | undefined {
  const name = key(request)
  if (name === undefined || typeof name === 'string') return name
  // The promise of an async function would otherwise give every call the same name.
  throw new TypeError('dedupe.key must return a string or undefined')
}

function describeCall(request: KitRequest, { maxBytes }: Settings): unknown {
  const body = describeBody(request.body, maxBytes)
  return (
    body && [
      request.url,
      describeFields(request.headers, 0),
      describeFields(request.init, 0, IGNORED_INIT),
      describe(request.fetchHandler, 0),
      body,
    ]
  )
}

/** The whole content, never a hash of it. The kind counts too, since it sets the content type. */
function describeBody(body: unknown, maxBytes: number): unknown[] | undefined {
  if (body == null) return []
  if (typeof body === 'string' || body instanceof URLSearchParams) {
    const text = `${body}`
    return text.length > maxBytes ? undefined : [typeof body, text]
  }
  const view = body instanceof ArrayBuffer ? new Uint8Array(body) : body
  if (ArrayBuffer.isView(view)) {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
    return bytes.length > maxBytes ? undefined : ['bytes', bytes.join()]
  }
  // A Blob cannot change, so the same one has the same content.
  return body instanceof Blob ? ['blob', describe(body, 0)] : undefined
}

function isForm(body: unknown): boolean {
  return body instanceof FormData || Object(body)[Symbol.toStringTag] === 'FormData'
}

/** Plain data by value. Anything else, such as a function or an agent, by reference. */
function describe(value: unknown, depth: number): unknown {
  if (Object(value) !== value) return `${typeof value} ${String(value)}`
  const object = value as object
  const isPlain = Array.isArray(object) || Object.getPrototypeOf(object) === Object.prototype
  return isPlain && depth < MAX_DEPTH ? describeFields(object, depth + 1) : referenceTo(object)
}

/** A number that stands for an object without keeping it alive. */
export function referenceTo(object: object): number | undefined {
  references ??= new WeakMap()
  if (!references.has(object)) references.set(object, referenceCount++)
  return references.get(object)
}

function describeFields(fields: object, depth: number, ignored?: string[]): unknown[] {
  const entries = Object.entries(fields)
  if (!entries.length) return entries
  return entries
    .filter(([name, value]) => value !== undefined && !ignored?.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => [name, describe(value, depth)])
}
