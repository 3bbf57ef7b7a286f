import { abortable, type KitRequest, type Plugin } from '@kit/core'
import { type Propagate, resolvePropagate } from './propagate'

/** The options of {@link requestId}. */
export interface RequestIdOptions {
  /** The header that carries the ID. Default: `x-request-id`. */
  header?: string | undefined
  /** Gives a call its ID, or `undefined` for none. Default: a random UUID. */
  generate?: ((request: KitRequest) => string | undefined) | undefined
  /**
   * Further origins that get the header, a function that alone decides, or `false` for none.
   * Default: the page's origin in a browser, and elsewhere that of `baseUrl` if there is one.
   */
  propagate?: Propagate | undefined
}

/** The hook that {@link requestId} raises. */
export interface RequestIdHooks {
  /** This request is being passed on with `id` in its header. */
  onRequestId?: (request: KitRequest, event: { id: string }) => unknown
}

/**
 * Gives each call an ID that stays the same on every attempt. One that the call brings is kept.
 *
 * @example
 * const client = createClient({ plugins: [requestId(), retry()] })
 * await client('/orders', { requestId: incomingId })
 */
export function requestId(
  options: RequestIdOptions = {},
): Plugin<{ requestId?: string | false | undefined }, unknown, RequestIdHooks> {
  const { header = 'x-request-id', generate = randomId } = options
  if (!(typeof header === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(header))) {
    throw new TypeError('requestId header must be a header name')
  }
  if (typeof generate !== 'function') throw new TypeError('requestId generate must be a function')
  const name = header.toLowerCase()
  const mayPropagate = resolvePropagate('requestId propagate', options.propagate)

  return {
    name: 'requestId',
    order: 750,
    wrap: (next) =>
      async function withRequestId(original) {
        const { headers, hooks, signal } = original
        const id =
          original.options.requestId ||
          headers[name] ||
          (mayPropagate(original) && generate(original))
        if (!id) return next(original)
        if (typeof id !== 'string') throw new TypeError('A request ID must be a string')

        const request = { ...original, headers: { ...headers, [name]: id } }
        if (hooks.onRequestId) await abortable(signal, () => hooks.onRequestId?.(request, { id }))
        return next(request)
      },
  }
}

/** Pages served over plain HTTP lack `randomUUID`. */
function randomId(): string {
  return crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-')
}
