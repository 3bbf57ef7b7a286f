// An `AbortSignal` is the dearest thing that a plugin makes: on Node 20, each one has a shape of its
// own, and every touch of it is slow. Yet most are seen only by the kit. So a plugin's signal starts as
// a plain object, and becomes a real one when it is about to reach anybody else's code.

import { type Fail, notify, WAITING, type Waiting, whenAborted } from './abort'
import type { Handler } from './contract'
import type { KitRequest } from './request'

// A registered symbol, so that the ESM and CJS copies of this module agree.
const ACCEPTS: unique symbol = /* @__PURE__ */ Symbol.for('kit.lazy')

class LazySignal implements OwnSignal {
  signal: AbortSignal = this as never
  aborted = false
  reason: unknown
  declare readonly [WAITING]: Waiting
  private controller: AbortController | undefined

  constructor() {
    this[WAITING] = new Set()
    this[WAITING].isOwn = true
  }

  /** If the real signal `isShared` with plugins, they wait on it as on this one, with no listener. */
  toReal(isShared?: boolean): AbortSignal {
    this.controller ??= new AbortController()
    const { signal } = this.controller
    return isShared ? Object.assign(signal, { [WAITING]: this[WAITING] }) : signal
  }

  abort(reason?: unknown): void {
    if (this.aborted) return
    const real = this.toReal()
    this.aborted = true
    this.reason = reason
    this.controller?.abort(reason)
    this.reason = real.reason ?? reason
    notify({ target: this as never })
  }

  followWhileAwaited(source: AbortSignal): void {
    const waiting = this[WAITING]
    // Later, so that a read that is under way fails with the reason before fetch hears of the abort.
    const abortSoon: Fail = (reason) => Promise.resolve().then(() => this.abort(reason))
    waiting.link = () => whenAborted(source, abortSoon)
    if (waiting.size) waiting.unlink = waiting.link()
  }
}

/** A plugin's own signal, and the ways to abort it. */
export interface OwnSignal {
  signal: AbortSignal
  abort(reason?: unknown): void
  /**
   * Passes on an abort of `source`, but only while something waits on `signal`. A plugin or
   * `nodeHandler` may be at work on a body that the caller has not begun to read.
   */
  followWhileAwaited(source: AbortSignal): void
}

/** Makes a signal to pass to `next`. It is lazy if `next` accepts that. */
export function createSignal(next: Handler): OwnSignal {
  const lazy = new LazySignal()
  if (!isAccepting(next)) lazy.signal = lazy.toReal(true)
  return lazy
}

/**
 * Declares that a handler may be given a lazy signal. It may read `aborted` and `reason`, wait on the
 * signal with the kit's functions, and pass it to `next`. Before a request reaches any other code,
 * such as a hook, the handler must call {@link exposeSignal}.
 */
export function acceptsLazySignal<Accepting extends object>(handler: Accepting): Accepting {
  // It holds the handler itself, so a wrapper that copies a handler's properties does not accept too.
  return Object.assign(handler, { [ACCEPTS]: handler })
}

export function isAccepting(handler: object): boolean {
  return (handler as { [ACCEPTS]?: unknown })[ACCEPTS] === handler
}

/** Makes the signal of a request a real one, in place, and returns the request. */
export function exposeSignal(request: KitRequest): KitRequest {
  const signal = realSignal(request.signal, true)
  if (signal !== request.signal) request.signal = signal
  return request
}

export function realSignal(
  signal: AbortSignal | undefined,
  isShared?: boolean,
): AbortSignal | undefined {
  // Asking the prototype spares a real signal the touch.
  const isLazy = signal && Object.getPrototypeOf(signal)?.toReal
  return isLazy ? (signal as unknown as LazySignal).toReal(isShared) : signal
}
