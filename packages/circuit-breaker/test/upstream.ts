import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { vi } from 'vitest'
import { deferred } from '#test'

export const ORIGIN = 'https://api.example.com'

/** A client on a handler with no network. `/503` answers with that status. */
export function setup(options, plugins = []) {
  const hooks = { onCircuitOpen: vi.fn(), onCircuitClose: vi.fn() }
  const fetchHandler = vi.fn(async (url) => new Response('', { status: Number(url.slice(-3)) }))
  const client = createClient({
    baseUrl: ORIGIN,
    fetchHandler,
    hooks,
    plugins: [circuitBreaker(options), ...plugins],
  })
  return {
    client,
    fetchHandler,
    ...hooks,
    state: () => client.circuit.state(ORIGIN),
    async send(...statuses) {
      for (const status of statuses) await client(`/${status}`)
    },
    /** Starts a call that stays out until `answer(status)`. */
    hold(init) {
      const reply = deferred()
      const call = client('/held', { ...init, fetchHandler: () => reply.promise })
      const answer = (status) => {
        reply.resolve(new Response('', { status }))
        return call
      }
      return { call, answer }
    },
  }
}
