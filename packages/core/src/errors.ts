import { exposeSignal } from './lazy-signal'
import type { KitRequest } from './request'
import { redactUrl } from './url'

/**
 * The base of every error that the kit raises for a call. Logging or serialising one prints no
 * header, body or query.
 *
 * @example
 * class QuotaError extends KitError {
 *   static override readonly kitName = 'QuotaError'
 * }
 * throw new QuotaError('Quota used up', request)
 */
export class KitError extends Error {
  /** The `name` of this class's errors. It survives minifiers, and `instanceof` goes by it. */
  static readonly kitName: string = 'KitError'

  /** An app can load both the ESM and the CJS copy of a class, so names stand in for identity. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const { kitName } = Object(value).constructor ?? {}
    return (
      // biome-ignore-start lint/complexity/noThisInStatic: it must be the class right of `instanceof`
      super[Symbol.hasInstance](value) ||
      (Object.hasOwn(this, 'kitName') && (this === KitError ? kitName : kitName === this.kitName))
      // biome-ignore-end lint/complexity/noThisInStatic: as above
    )
  }

  declare readonly request: KitRequest
  declare readonly response?: Response
  /** True when the upstream failed to answer, so that the same call may work later. */
  declare readonly transient?: boolean
  /** True when the request was not sent because the upstream is known to be down. */
  declare readonly outage?: boolean
  /** True when a plugin ended the call because its answer was no longer wanted. */
  declare readonly cancelled?: boolean

  /**
   * @param problem What happened. The method and URL are added to it.
   * @param hidden Properties that can be read but are never printed, such as `cause`.
   */
  constructor(problem: string, request: KitRequest, hidden?: Record<string, unknown>) {
    super(`${problem}: ${request.method} ${redactUrl(request.url)}`)
    this.name = new.target.kitName
    // Consoles print a `cause` even when it is not enumerable, but they do not call getters.
    for (const [key, value] of Object.entries({ request: exposeSignal(request), ...hidden })) {
      Object.defineProperty(this, key, { get: () => value })
    }
  }
}

/** The status was 400 or above and `throwOnHttpError` is set. The body is left for you to read. */
export class HttpError extends KitError {
  static override readonly kitName: string = 'HttpError'
  declare readonly response: Response
  declare readonly status: number
  /** The parsed body, when `@kit/api` raised the error. */
  declare readonly data?: unknown

  constructor(request: KitRequest, response: Response, hidden?: Record<string, unknown>) {
    super(`HTTP ${response.status}`, request, { response, ...hidden })
    this.status = response.status
  }
}

interface Cause {
  code?: unknown
  message?: unknown
  cause?: Cause
}

/** An error's `cause`, the cause of that, and so on to a depth of four. The deepest comes first. */
export function causesOf(error: unknown, depth = 4): Cause[] {
  const { cause }: Cause = Object(error)
  return cause && depth ? [...causesOf(cause, depth - 1), cause] : []
}

/**
 * The code of the runtime's error beneath a failure, such as `ECONNREFUSED`. A `DOMException`'s
 * number is none.
 */
export function codeOf(error: unknown): string | undefined {
  for (const { code, message } of causesOf(error)) {
    if (typeof code === 'string') return code
    // undici and node-fetch have no code for a redirect loop, so it gets the one that Chromium has.
    if (/^redirect count|^maximum redirect/.test(`${message}`)) return 'ERR_TOO_MANY_REDIRECTS'
  }
}

/** The fetch handler rejected. Its error is the `cause`. */
export class NetworkError extends KitError {
  static override readonly kitName: string = 'NetworkError'
  override readonly transient = true

  constructor(request: KitRequest, cause: unknown) {
    // The cause's own message may hold the query, so only its code is shown.
    const code = codeOf({ cause })
    super(code ? `Network error ${code}` : 'Network error', request, { cause })
  }
}
