/** Ends a wait early with the given reason. */
export type Fail = (reason: unknown) => void
/** Undoes a subscription or a timer. */
export type Stop = () => void

// One listener serves all calls on a signal: Node warns past ten, and adds each in linear time.
const subscribers = new WeakMap<AbortSignal, Set<Fail>>()

/** React Native's signals have no `reason`. */
function reasonOf(signal: AbortSignal): unknown {
  return signal.reason ?? Object.assign(new Error('Aborted'), { name: 'AbortError' })
}

/** On Workers with an older compatibility date, a listener's `this` is not the signal. */
function notify(event: Event): void {
  const signal = event.target as AbortSignal
  for (const fail of subscribers.get(signal) ?? []) fail(reasonOf(signal))
}

/**
 * Calls `fail` with the reason when `signal` aborts, or at once if it already has. Returns the
 * function that unsubscribes.
 */
export function whenAborted(signal: AbortSignal | undefined, fail: Fail): Stop {
  if (signal?.aborted) fail(reasonOf(signal))
  if (!signal || signal.aborted) return () => {}
  const waiting = subscribers.get(signal) ?? new Set()
  subscribers.set(signal, waiting.add(fail))
  signal.addEventListener('abort', notify)
  return () => {
    waiting.delete(fail)
    if (!waiting.size) signal.removeEventListener('abort', notify)
  }
}

/** Settles as `work` does, unless `watch` fails it first. A result that is too late is discarded. */
export async function race<T>(
  watch: (fail: Fail) => Stop,
  work: () => T | Promise<T>,
  discard?: (late: T) => void,
): Promise<T> {
  let stop: Stop | undefined
  try {
    return await new Promise<T>((resolve, reject) => {
      let failed = false
      stop = watch((reason) => {
        failed = true
        reject(reason)
      })
      if (!failed)
        Promise.resolve(work()).then((value) => (failed ? discard : resolve)?.(value), reject)
    })
  } finally {
    stop?.()
  }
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

/** Waits `ms` milliseconds. An abort clears the timer and rejects with the signal's reason. */
export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    await abortable(
      signal,
      () =>
        new Promise((resolve) => {
          timer = setTimeout(resolve, ms)
        }),
    )
  } finally {
    clearTimeout(timer)
  }
}

/** One `Stop` for two. */
export function both(first: Stop, second: Stop): Stop {
  return () => {
    first()
    second()
  }
}
