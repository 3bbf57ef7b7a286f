import { type KitRequest, originOf } from '@kit/core'

/** Which requests get a telemetry header: none, those to these origins, or those you choose. */
export type Propagate = false | readonly string[] | ((request: KitRequest) => boolean)

/** Checks a `propagate` option and turns it into a test for a request. */
export function resolvePropagate(
  option: string,
  propagate: Propagate | undefined,
): (request: KitRequest) => boolean {
  if (propagate === false) return () => false
  if (typeof propagate === 'function') return propagate
  // With nothing to call its own, a client takes every origin for that, until a list says otherwise.
  if (propagate === undefined)
    return (request) => isOwn(request, request.url) && !isCachedByNext(request)
  if (!(Array.isArray(propagate) && propagate.every(isOrigin))) {
    throw new TypeError(
      `${option} must be false, a function or a list of origins such as https://api.example.com`,
    )
  }
  const origins = propagate.map(originOf)
  return (request) =>
    (origins.includes(originOf(request.url)) || isOwn(request, '/')) && !isCachedByNext(request)
}

function isOrigin(value: unknown): boolean {
  return typeof value === 'string' && /^https?:\/\/[^/?#@*]+\/?$/i.test(value) && !!originOf(value)
}

/** A page keeps to its own origin: elsewhere the header needs a preflight that may be refused. */
function isOwn({ url, baseUrl }: KitRequest, fallback: string): boolean {
  return originOf(url) === originOf(globalThis.location?.href ?? baseUrl ?? fallback)
}

/** Next keys its data cache on headers, so one that is new each time would make every call miss. */
function isCachedByNext({ init }: KitRequest): boolean {
  const { cache, next } = init as RequestInit & { next?: { revalidate?: number | false } }
  return cache === 'force-cache' || (!!next && next.revalidate !== 0 && cache !== 'no-store')
}
