import { reasonOf } from './platform/react-native'

/** Ends a wait early with the given reason. */
export type Fail = (reason: unknown) => void
/** Undoes a subscription or a timer. */
export type Stop = () => void

/** Does nothing. For outcomes that nobody is left to hear of. */
export function ignore(): void {}

// One listener serves all calls on a signal: Node warns past ten, and adds each in linear time.
// They are kept on the signal, since a WeakMap of short-lived keys is dear to collect. The symbol is
// registered, so that the ESM and CJS copies of this module find the same calls.
export const WAITING: unique symbol = /* @__PURE__ */ Symbol.for('kit.waiting')
type Followed = AbortSignal & { [WAITING]?: Waiting }

export interface Waiting extends Set<Fail> {
  /** The kit made the signal and tells these itself, so it needs no listener. */
  isOwn?: boolean
  /** The listener, which may be that of another copy of this module. */
  listener?: typeof notify
  /** Subscribes to the signal that this one follows. See `followWhileAwaited`. */
  link?: () => Stop
  unlink?: Stop | undefined
}

/** Reads the signal from the event, since not every runtime makes it a listener's `this`. */
export function notify({ target }: Pick<Event, 'target'>): void {
  for (const fail of (target as Followed)[WAITING] ?? []) fail(reasonOf(target as Followed))
}

/**
 * Calls `fail` with the reason when `signal` aborts, or at once if it already has. Returns the
 * function that unsubscribes.
 */
export function whenAborted(signal: AbortSignal | undefined, fail: Fail): Stop {
  if (!signal) return ignore
  if (signal.aborted) {
    fail(reasonOf(signal))
    return ignore
  }
  const followed: Followed = signal
  followed[WAITING] ??= new Set()
  const waiting = followed[WAITING].add(fail)
  waiting.listener ??= notify
  const { listener } = waiting
  if (!waiting.isOwn && waiting.size === 1) signal.addEventListener('abort', listener)
  waiting.unlink ??= waiting.link?.()
  return () => {
    waiting.delete(fail)
    if (waiting.size) return
    if (!waiting.isOwn) signal.removeEventListener('abort', listener)
    waiting.unlink?.()
    waiting.unlink = undefined
  }
}

/** Settles as `work` does, unless `watch` fails it first. A result that is too late is discarded. */
export function race<T>(
  watch: (fail: Fail) => Stop,
  work: () => T | Promise<T>,
  discard?: (late: T) => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    let failed = false
    const fail: Fail = (reason) => {
      if (failed) return
      failed = true
      // Later, so that the abort still reaches the watchers further in.
      Promise.resolve().then(() => stop())
      reject(reason)
    }
    const stop = watch(fail)
    if (failed) return
    try {
      Promise.resolve(work()).then((value) => {
        if (failed) return discard?.(value)
        stop()
        resolve(value)
      }, fail)
    } catch (error) {
      fail(error)
    }
  })
}

/**
 * Runs `work`, but rejects with the signal's reason as soon as it aborts. `work` does not start
 * under a signal that has aborted. `discard` gets a result that arrives after the abort.
 *
 * @example
 * const token = await abortable(request.signal, getToken)
 * const response = await abortable(request.signal, () => next(request), release)
 */
export function abortable<T>(
  signal: AbortSignal | undefined,
  work: () => T | Promise<T>,
  discard?: (late: T) => void,
): T | Promise<T> {
  return signal ? race((fail) => whenAborted(signal, fail), work, discard) : work()
}

/**
 * Settles as `work` does, or gives `undefined` after `ms` milliseconds. An abort rejects with the
 * signal's reason. The timer never outlasts the wait.
 */
export async function within<T>(
  ms: number,
  work: PromiseLike<T> | undefined,
  signal?: AbortSignal,
): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    return await abortable(
      signal,
      () =>
        new Promise<T | undefined>((resolve, reject) => {
          timer = setTimeout(resolve as Stop, ms)
          work?.then(resolve, reject)
        }),
    )
  } finally {
    clearTimeout(timer)
  }
}

/** Waits `ms` milliseconds. An abort clears the timer and rejects with the signal's reason. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return within(ms, undefined, signal)
}

/** One `Stop` for two. */
export function both(first: Stop, second: Stop): Stop {
  return () => {
    first()
    second()
  }
}
