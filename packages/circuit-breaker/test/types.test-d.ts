import { type CircuitState, circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { expectTypeOf } from 'vitest'

const client = createClient({
  plugins: [circuitBreaker({ isFailure: ({ response }) => response && response.status === 429 })],
})

expectTypeOf(client.extend({}).circuit.state('/')).toEqualTypeOf<CircuitState>()
client('/', { circuitBreaker: false })

// @ts-expect-error: calls share a circuit, so one call cannot change its rules
client('/', { circuitBreaker: { threshold: 1 } })
// @ts-expect-error: the member comes with the plugin
createClient().circuit
// @ts-expect-error: a key is needed at once
circuitBreaker({ key: async () => 'a' })
