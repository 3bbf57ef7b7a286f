import {
  abortable,
  type KitError,
  type KitRequest,
  originOf,
  type Plugin,
  release,
} from '@kit/core'
import {
  acceptsLazySignal,
  BoundedMap,
  exposeSignal,
  frameworkRules,
  isTransient,
  judgeAttempt,
} from '@kit/core/plugin'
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
import { type CircuitBreakerOptions, type FailureContext, resolvePolicy } from './options'
import type { CircuitStore } from './store'
import { type CircuitTable, MAX_CIRCUITS, save } from './table'

type Step = (circuit: Circuit, now: number) => Circuit

/** A step that has been taken. */
interface Transition {
  before: Circuit
  after: Circuit
  now: number
}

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
): Plugin<{ circuitBreaker?: false | undefined }, { readonly circuit: CircuitControl }> {
  const policy = resolvePolicy(options)
  const { key: keyOf, isFailure, store } = options
  const table: CircuitTable = new BoundedMap(MAX_CIRCUITS)
  // Processes' clocks differ, so with a store every time is on the store's clock.
  let skew = 0
  const clock = (): number => performance.now() + skew

  /** Takes a step in this process. */
  function apply(key: string, step: Step, now = clock()): Transition {
    const before = table.get(key)
    const after = step(before, now)
    if (after !== before) save(table, key, after, now)
    return { before, after, now }
  }

  /**
   * Takes a step in the store, and then here from the same state and time, which gives the same
   * result. If the store fails, the step goes on from the state that was seen last.
   */
  async function share(shared: CircuitStore, key: string, step: Step): Promise<Transition> {
    try {
      const ttl = policy.reset + policy.window + STRAGGLER_TIME
      const { state, now } = await shared.update(FORMAT + key, step, ttl)
      skew = now - performance.now()
      save(table, key, state, now)
      return apply(key, step, now)
    } catch {
      return apply(key, step)
    }
  }

  const enter: Step = (circuit, now) =>
    waitFor(policy, circuit, now) ? circuit : admit(policy, circuit, now)

  /** Records how a call ended, and then raises the hook for what that did to its circuit. */
  function leave(request: KitRequest, key: string, start: number, verdict: Verdict): unknown {
    const { signal, hooks } = request
    const step: Step = (circuit, now) => settle(policy, circuit, verdict, start, now)
    function announce({ before, after }: Transition): unknown {
      const change = changeOf(before, after)
      if (!change) return
      exposeSignal(request)
      const retryAt = Date.now() + Math.ceil(policy.reset)
      return abortable(signal, () =>
        change === 'opened'
          ? hooks.onCircuitOpen?.(request, { key, retryAt })
          : hooks.onCircuitClose?.(request, { key }),
      )
    }
    if (!store) return announce(apply(key, step))
    // The verdict reaches the store even when nobody is left to wait for it.
    const shared = share(store, key, step)
    return verdict !== 'unknown' && abortable(signal, () => shared.then(announce))
  }

  return {
    name: 'circuitBreaker',
    order: 1000,
    members: { circuit: createControl(policy, table, keyOf ? String : originOf, clock, store) },
    wrap: (next) =>
      acceptsLazySignal(async function withCircuitBreaker(request) {
        // A framework's hits say nothing of the origin, and must be served during an outage.
        if (frameworkRules(request).isCached) return next(request)
        // No server answers these, so under a user's `key` a success would close a real circuit.
        if (/^(data|blob):/i.test(request.url)) return next(request)
        const key = keyOf ? checkKey(keyOf(exposeSignal(request))) : originOf(request.url)
        const { before, now: start } = store
          ? await abortable(
              request.signal,
              () => share(store, key, enter),
              // The caller has gone, but may have been given a probe's place.
              (late) => late.after === late.before || leave(request, key, late.now, 'unknown'),
            )
          : apply(key, enter)
        const wait = waitFor(policy, before, start)
        if (wait) throw new CircuitOpenError(request, key, wait)

        let response: Response | undefined
        let error: KitError | undefined
        try {
          response = await next(request)
        } catch (thrown) {
          if (!isTransient(request, thrown)) {
            leave(request, key, start, 'unknown')
            throw thrown
          }
          error = thrown
        }

        let verdict: Verdict | undefined
        try {
          let failed: boolean | undefined
          if (isFailure)
            [{ response, error }, failed] = await judgeAttempt<FailureContext>(
              { request, response, error },
              isFailure,
            )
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
      }),
  }
}

/** An error that `isFailure` excuses is still no sign of health, so it cannot close a circuit. */
function verdictOf(response: Response | undefined, failed: boolean | undefined): Verdict {
  if (failed ?? (!response || response.status >= 500)) return 'failure'
  return response ? 'success' : 'unknown'
}
