import { abortable, KitError, type KitRequest, originOf, type Plugin, release } from '@kit/core'
import { BoundedMap, frameworkRules } from '@kit/core/plugin'
import { type CircuitControl, checkKey, createControl } from './control'
import { CircuitOpenError } from './error'
import {
  admit,
  type Circuit,
  changeOf,
  FORMAT,
  STRAGGLER_TIME,
  settle,
  type Verdict,
  waitFor,
} from './machine'
import { type CircuitBreakerOptions, resolvePolicy } from './options'
import type { CircuitStore } from './store'
import { type CircuitTable, MAX_CIRCUITS, save } from './table'

/**
 * Stops sending to an origin that keeps failing. Calls reject at once with a `CircuitOpenError`
 * until a probe finds that the origin has recovered.
 *
 * @example
 * const client = createClient({ plugins: [circuitBreaker({ threshold: 3, reset: 10_000 })] })
 * client.circuit.state('https://api.example.com') // 'closed'
 */
export function circuitBreaker(
  options: CircuitBreakerOptions = {},
): Plugin<{ circuitBreaker?: false }, { readonly circuit: CircuitControl }> {
  const policy = resolvePolicy(options)
  const { key: keyOf, isFailure, store } = options
  const table: CircuitTable = new BoundedMap(MAX_CIRCUITS)
  // Processes' clocks differ, so with a store every time is on the store's clock.
  let skew = 0
  const clock = (): number => performance.now() + skew

  /** Lets a call through and returns its start time, or throws. */
  function enter(request: KitRequest, key: string, now: number): number {
    const before = table.get(key)
    const wait = waitFor(policy, before, now)
    if (wait) throw new CircuitOpenError(request, key, wait)
    const after = admit(policy, before, now)
    if (after !== before) save(table, key, after, now)
    return now
  }

  /** Records how a call ended. Only then does it raise a hook, whose result it returns. */
  function record(
    request: KitRequest,
    key: string,
    start: number,
    verdict: Verdict,
    now: number,
  ): unknown {
    const before = table.get(key)
    const after = settle(policy, before, verdict, start, now)
    if (after === before) return
    save(table, key, after, now)
    const { signal, hooks } = request
    switch (changeOf(before, after)) {
      case 'opened': {
        const retryAt = Date.now() + Math.ceil(policy.reset)
        return abortable(signal, () => hooks.onCircuitOpen?.(request, { key, retryAt }))
      }
      case 'closed':
        return abortable(signal, () => hooks.onCircuitClose?.(request, { key }))
    }
  }

  /**
   * Takes `step` in the store, and has `repeat` take it here from the same state and time, which
   * gives the same result. If the store fails, `repeat` goes on from the state that was seen last.
   */
  async function share<T>(
    shared: CircuitStore,
    key: string,
    step: (circuit: Circuit, now: number) => Circuit,
    repeat: (now: number) => T,
  ): Promise<T> {
    let now: number
    try {
      const seen = await shared.update(
        FORMAT + key,
        step,
        policy.reset + policy.window + STRAGGLER_TIME,
      )
      now = seen.now
      skew = now - performance.now()
      save(table, key, seen.state, now)
    } catch {
      now = clock()
    }
    return repeat(now)
  }

  function enterShared(
    shared: CircuitStore,
    request: KitRequest,
    key: string,
  ): number | Promise<number> {
    return abortable(
      request.signal,
      () =>
        share(
          shared,
          key,
          (circuit, now) => (waitFor(policy, circuit, now) ? circuit : admit(policy, circuit, now)),
          (now) => enter(request, key, now),
        ),
      // The caller has gone, but may have been given a probe's place.
      (start) => leave(request, key, start, 'unknown'),
    )
  }

  /** Ends a call. Returns what its caller must wait for, if anything. */
  function leave(request: KitRequest, key: string, start: number, verdict: Verdict): unknown {
    if (!store) return record(request, key, start, verdict, performance.now())
    const recorded = share(
      store,
      key,
      (circuit, now) => settle(policy, circuit, verdict, start, now),
      (now) => record(request, key, start, verdict, now),
    )
    // The verdict reaches the store even when nobody is left to wait for it.
    recorded.catch(() => {})
    return verdict !== 'unknown' && abortable(request.signal, () => recorded)
  }

  return {
    name: 'circuitBreaker',
    order: 1000,
    members: { circuit: createControl(policy, table, keyOf ? String : originOf, clock, store) },
    wrap: (next) =>
      async function withCircuitBreaker(request) {
        // A framework's hits say nothing of the origin, and must be served during an outage.
        if (frameworkRules(request).isCached) return next(request)
        const key = keyOf ? checkKey(keyOf(request)) : originOf(request.url)
        const start = store
          ? await enterShared(store, request, key)
          : enter(request, key, performance.now())
        let response: Response | undefined
        let error: KitError | undefined
        try {
          response = await next(request)
        } catch (thrown) {
          // A deadline aborts with a transient error too, so the signal has the first word.
          if (request.signal?.aborted || !(thrown instanceof KitError && thrown.transient)) {
            leave(request, key, start, 'unknown')
            throw thrown
          }
          error = thrown
        }

        let verdict: Verdict | undefined
        try {
          const failed =
            isFailure &&
            (await abortable(request.signal, () => isFailure({ request, response, error })))
          verdict = verdictOf(response, failed)
          const recording = leave(request, key, start, verdict)
          if (recording) await recording
        } catch (thrown) {
          if (!verdict) leave(request, key, start, 'unknown')
          release(response)
          throw thrown
        }
        if (response) return response
        throw error
      },
  }
}

/** An error that `isFailure` excuses is still no sign of health, so it cannot close a circuit. */
function verdictOf(response: Response | undefined, failed: boolean | undefined): Verdict {
  if (failed ?? (!response || response.status >= 500)) return 'failure'
  return response ? 'success' : 'unknown'
}
