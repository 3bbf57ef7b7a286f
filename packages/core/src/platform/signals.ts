import { whenAborted } from '../abort'

/**
 * A signal that aborts when either of two does, for as long as a body may be read under it.
 *
 * Only `AbortSignal.any` can do that and leave no listener on a signal that outlives the call. On
 * Node 20 it holds its sources weakly, and would lose an `AbortSignal.timeout` to the collector, so
 * the result holds them. React Native has no `any`.
 */
export function joinSignals(...sources: [AbortSignal, AbortSignal]): AbortSignal {
  if (AbortSignal.any) return Object.assign(AbortSignal.any(sources), { sources })
  const controller = new AbortController()
  for (const source of sources) whenAborted(source, (reason) => controller.abort(reason))
  return controller.signal
}
