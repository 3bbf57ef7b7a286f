import { whenAborted } from '@kit/core'
import { delay, forever } from 'abort-controller-x'

/** Waits `ms` milliseconds, which may be `Infinity`. An abort rejects with the signal's reason. */
export async function wait(ms: number, signal: AbortSignal | undefined): Promise<void> {
  // The library adds a listener for each wait, and Node warns past ten on a caller's signal.
  const own = new AbortController()
  const unlink = whenAborted(signal, (reason) => own.abort(reason))
  try {
    await (ms === Infinity ? forever(own.signal) : delay(own.signal, ms))
  } finally {
    unlink()
  }
}
