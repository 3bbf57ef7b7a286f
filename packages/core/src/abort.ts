import { reasonOf } from './platform/react-native'

/** Ends a wait early with the given reason. */
export type Fail = (reason: unknown) => void
/** Undoes a subscription or a timer. */
export type Stop = () => void

/** Does nothing. For outcomes that nobody is left to hear of. */
export function ignore(): void {}

// One listener serves all calls on a signal: Node warns past ten, and adds each in linear time.
// They are kept on the signal, since a WeakMap of short-lived keys is dear to collect.
const WAITING: unique symbol = Symbol()
type Followed = AbortSignal & { [WAITING]?: Set<Fail> & { isOwn?: boolean } }

/** Reads the signal from the event, since not every runtime makes it a listener's `this`. */
function notify({ target }: Pick<Event, 'target'>): void {
  for (const fail of (target as Followed)[WAITING] ?? []) fail(reasonOf(target as Followed))
}

/**
 * A signal and the function that aborts it. If it `isFollowed` by plugins, it tells them itself,
 * which spares an event listener. Otherwise it is not touched, since on Node 20 even that is slow.
 */
export function createSignal(isFollowed: boolean): [signal: AbortSignal, abort: Fail] {
  const controller = new AbortController()
  const signal: Followed = controller.signal
  if (isFollowed) signal[WAITING] = Object.assign(new Set<Fail>(), { isOwn: true })
  return [
    signal,
    (reason) => {
      if (signal.aborted) return
      controller.abort(reason)
      if (isFollowed) notify({ target: signal })
    },
  ]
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
  if (!waiting.isOwn && waiting.size === 1) signal.addEventListener('abort', notify)
  return () => {
    waiting.delete(fail)
    if (!waiting.isOwn && !waiting.size) signal.removeEventListener('abort', notify)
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
