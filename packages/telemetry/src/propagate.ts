import { type KitRequest, originOf } from '@kit/core'
import { frameworkRules } from '@kit/core/plugin'

/** Which requests get a telemetry header: none, those to these origins, or those you choose. */
export type Propagate = false | readonly (string | URL)[] | ((request: KitRequest) => boolean)

/** Checks a `propagate` option and turns it into a test for a request. */
export function resolvePropagate(
  option: string,
  propagate: Propagate | undefined,
): (request: KitRequest) => boolean {
  if (propagate === false) return () => false
  if (typeof propagate === 'function') return propagate
  // A client with no `baseUrl` sends the header to every origin, unless `propagate` lists some.
  if (propagate === undefined)
    return (request) => isOwn(request, request.url) && !frameworkRules(request).mayBeCached
  // By `href`, since `instanceof` misses a polyfill's `URL` and another realm's.
  const listed = Array.isArray(propagate) ? propagate.map((it) => it?.href ?? it) : undefined
  if (!listed?.every(isOrigin)) {
    throw new TypeError(
      `${option} must be false, a function or a list of origins such as https://api.example.com`,
    )
  }
  const origins = listed.map(originOf)
  return (request) =>
    (origins.includes(originOf(request.url)) || isOwn(request, '/')) &&
    !frameworkRules(request).mayBeCached
}

function isOrigin(value: unknown): boolean {
  return typeof value === 'string' && /^https?:\/\/[^/?#@*]+\/?$/i.test(value) && !!originOf(value)
}

/** A page keeps to its own origin: elsewhere the header needs a preflight that may be refused. */
function isOwn({ url, baseUrl }: KitRequest, fallback: string): boolean {
  return originOf(url) === originOf(globalThis.location?.href ?? baseUrl ?? fallback)
}
