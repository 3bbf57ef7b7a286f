import { abortable, KitError, type KitRequest, originOf, type Plugin, release } from '@kit/core'
import { type CircuitControl, checkKey, createControl } from './control'
import { CircuitOpenError } from './error'
import { admit, changeOf, settle, type Verdict, waitFor } from './machine'
import { type CircuitBreakerOptions, resolvePolicy } from './options'
import { save, type Table } from './table'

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
  const { key: keyOf, isFailure } = options
  const table: Table = new Map()

  /** Lets a call through and returns its start time, or throws. */
  function enter(request: KitRequest, key: string): number {
    const now = performance.now()
    const before = table.get(key)
    const wait = waitFor(policy, before, now)
    if (wait) throw new CircuitOpenError(request, key, wait)
    const after = admit(policy, before, now)
    if (after !== before) save(table, key, after, now)
    return now
  }

  /** Records how a call ended. Only then does it raise a hook, whose result it returns. */
  function leave(request: KitRequest, key: string, start: number, verdict: Verdict): unknown {
    const now = performance.now()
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

  return {
    name: 'circuitBreaker',
    order: 1000,
    members: { circuit: createControl(policy, table, keyOf ? String : originOf) },
    wrap: (next) =>
      async function withCircuitBreaker(request) {
        const key = keyOf ? checkKey(keyOf(request)) : originOf(request.url)
        const start = enter(request, key)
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
          const hook = leave(request, key, start, verdict)
          if (hook) await hook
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
