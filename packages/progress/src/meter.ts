import type { KitRequest } from '@kit/core'

/** How far one transfer has come. */
export interface Progress {
  /** The bytes so far. A download counts them after decoding. */
  loaded: number
  /** The bytes in all, or `undefined` while that is unknown. */
  total: number | undefined
  /** From 0 to 100, or `undefined` while `total` is. */
  percent: number | undefined
  /** True on the last report of a transfer that has completed. */
  done: boolean
}

/** Hears of a transfer. It is not awaited, and what it throws is logged and stops nothing. */
export type ProgressListener = (progress: Progress, request: KitRequest) => void

/** Counts the bytes of one transfer and tells its listener. */
export interface Meter {
  readonly loaded: number
  add(bytes: number): void
  /** Goes back to zero, for a body that a redirect sends again. */
  restart(): void
  /** Makes the last report. Default size: the bytes that were added. */
  end(size?: number): void
}

/** Reports zero at once, unless it goes on from `start`, and returns the meter for the rest. */
export function startMeter(
  request: KitRequest,
  listener: ProgressListener,
  total: number | undefined,
  start?: number,
): Meter {
  let loaded = start ?? 0
  let done = false
  let logged = false

  // Let through, the error would break off a write, and look like a network fault worth a retry.
  function log(error: unknown): void {
    if (!logged) console.error('A progress listener failed:', error)
    logged = true
  }

  function report(bytes: number, last = false): void {
    if (done) return
    loaded = bytes
    done = last
    if (done) total = loaded
    else if (total !== undefined && loaded > total) total = undefined
    const percent = done ? 100 : total && (loaded / total) * 100
    try {
      const result: unknown = listener({ loaded, total, percent, done }, request)
      if (result instanceof Promise) result.catch(log)
    } catch (error) {
      log(error)
    }
  }

  if (start === undefined) report(0)
  return {
    get loaded() {
      return loaded
    },
    add: (bytes) => report(loaded + bytes),
    restart: () => report(0),
    end: (size = loaded) => report(size, true),
  }
}
