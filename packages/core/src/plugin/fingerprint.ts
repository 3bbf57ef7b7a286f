import type { ClientOptions } from '../options'
import type { FetchHandler } from '../request'

// It holds the handler itself, so a wrapper that copies a handler's properties is not anonymous too.
const ANONYMOUS: unique symbol = /* @__PURE__ */ Symbol.for('kit.anonymous')

let references: WeakMap<object, string> | undefined
let referenceCount = 0

/**
 * Declares that a fetch handler adds no cookie, token or client certificate of its own, and reaches
 * the servers that the global `fetch` would. Its calls then count as the global `fetch`'s do: they
 * share cache entries across handlers and processes, and `oauth2` sends its token requests with it.
 *
 * @example
 * createClient({ fetchHandler: anonymous(nodeFetch), plugins: [cache({ store })] })
 */
export function anonymous(fetchHandler: NonNullable<ClientOptions['fetchHandler']>): FetchHandler {
  if (typeof fetchHandler !== 'function') throw new TypeError('anonymous takes a fetch function')
  const declared: FetchHandler = (url, init) => (fetchHandler as FetchHandler)(url, init)
  // The name tells fetch itself from a wrapper, which decides how a body is guarded.
  Object.defineProperty(declared, 'name', { value: fetchHandler.name })
  return Object.assign(declared, { [ANONYMOUS]: declared })
}

/**
 * Text that is equal for equal values, within this process. It holds the data in the clear.
 *
 * Plain data is compared by value, in any order of keys, and without its `undefined` fields. Any
 * other object, and data nested past `depth`, is compared by reference and is not kept alive. The
 * global `fetch` and every {@link anonymous} handler give `''`.
 */
export function fingerprint(value: unknown, depth = 6): string {
  if (Object(value) !== value) return typeof value + counted(String(value))
  const object = value as { [ANONYMOUS]?: unknown }
  if (depth && Array.isArray(object))
    return `[${object.map((item) => fingerprint(item, depth - 1))}]`
  if (depth && Object.getPrototypeOf(object) === Object.prototype) {
    let fields = ''
    for (const name of Object.keys(object).sort()) {
      const field = (object as Record<string, unknown>)[name]
      if (field !== undefined) fields += `,${counted(name)}${fingerprint(field, depth - 1)}`
    }
    return `{${fields}}`
  }
  if (value === globalThis.fetch || value === object[ANONYMOUS]) return ''
  references ??= new WeakMap()
  if (!references.has(object)) references.set(object, `#${referenceCount++}`)
  return references.get(object) as string
}

/** Text with its length in front, so that no content can pass for the end of it. */
function counted(text: string): string {
  return `${text.length}:${text}`
}
