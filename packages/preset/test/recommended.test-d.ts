import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'

const full = createClient(recommended())
full('/x', { deadline: 1, dedupe: false, retry: { retries: 1 }, circuitBreaker: false, timeout: 1 })
full.circuit.reset()

createClient(recommended({ retry: { shouldRetry: ({ attempt }) => attempt < 2 } })).circuit.reset()

const lean = createClient(recommended({ circuitBreaker: false, retry: { retries: 1 } }))
lean('/x', { retry: false })
// @ts-expect-error: the breaker was left out
lean.circuit.reset()
// @ts-expect-error: client options go to extend
recommended({ timeout: 1, baseUrl: '/' })
