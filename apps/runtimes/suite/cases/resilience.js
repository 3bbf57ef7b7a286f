import { CircuitOpenError, circuitBreaker } from '@kit/circuit-breaker'
import { createClient, NetworkError } from '@kit/core'
import { hedge, RetryLimitError, retry } from '@kit/retry'
import { deadline, TimeoutError, timeout } from '@kit/timeout'
import { eventually, rejects, same } from '../assert.js'

const retryingClient = (options) => createClient({ plugins: [retry({ delay: 1, ...options })] })

export const retrying = {
  async 'rides out a 503 and a broken connection, and frees the 503'({ serve }) {
    const busy = { status: 503, body: 'busy', rest: '' }
    const upstream = await serve(busy, { reset: true }, { body: 'ok' })
    same(await (await retryingClient()(upstream.baseUrl)).text(), 'ok')
    same(await upstream.count(), 3)
    await upstream.closed(0)
  },

  async 'sends each kind of body again'({ serve }) {
    const form = new FormData()
    form.set('file', new Blob(['a=1']))
    const bytes = new TextEncoder().encode('a=1')
    for (const body of ['a=1', bytes, new Blob([bytes]), new URLSearchParams('a=1'), form]) {
      const { baseUrl, seen } = await serve({ status: 503 }, {})
      await retryingClient()(baseUrl, { method: 'PUT', body })
      same((await seen()).filter((sent) => sent.body.includes('a=1')).length, 2)
    }
  },

  async 'sends a Request again'({ serve }) {
    const { baseUrl, seen } = await serve({ status: 503 }, {})
    const init = { method: 'PUT', body: 'x', headers: { 'x-team': 'a' } }
    await retryingClient()(new Request(baseUrl, init))
    const sent = (await seen()).map((one) => `${one.method} ${one.body} ${one.headers['x-team']}`)
    same(sent, ['PUT x a', 'PUT x a'])
  },

  async 'repeats a POST only with an idempotency key'({ serve }) {
    const { baseUrl, seen } = await serve({ reset: true })
    await rejects(retryingClient()(baseUrl, { method: 'POST' }), NetworkError)
    const keyed = retryingClient({ retries: 1, idempotencyKey: true })
    await rejects(keyed(baseUrl, { method: 'POST' }), RetryLimitError)
    const keys = (await seen()).map((sent) => sent.headers['idempotency-key'])
    same([keys.length, typeof keys[1], keys[2]], [3, 'string', keys[1]])
  },

  async 'takes its wait from Retry-After, and leaves it on an abort'({ serve }) {
    const { baseUrl } = await serve({ status: 429, headers: { 'retry-after': '29' } })
    const controller = new AbortController()
    const onRetry = (_request, { delay }) => setTimeout(() => controller.abort(delay))
    const call = retryingClient()(baseUrl, { signal: controller.signal, hooks: { onRetry } })
    await rejects(call, 29_000)
  },

  async 'hedges a slow request and ends the loser'({ serve }) {
    const upstream = await serve({ hold: true }, { body: 'second' })
    const client = createClient({
      plugins: [hedge({ delay: 10 })],
      hooks: { onHedge: () => upstream.arrived() },
    })
    same(await (await client(upstream.baseUrl)).text(), 'second')
    await upstream.closed(0)
  },
}

export const timeouts = {
  async 'ends a wait for headers, and gives the retry a fresh limit'({ serve }) {
    const upstream = await serve({ hold: true }, { body: 'ok' })
    const client = createClient({ plugins: [timeout(1000), retry({ delay: 1 })] })
    same(await (await client(upstream.baseUrl)).text(), 'ok')
    await upstream.closed(0)
  },

  async 'ends every whole read of a stalled body'({ serve }) {
    const reads = ['json', 'text', 'arrayBuffer', 'blob'].map(async (read) => {
      const upstream = await serve({ body: '[', rest: ']' })
      const response = await createClient({ plugins: [timeout(1500)] })(upstream.baseUrl)
      same((await rejects(response[read](), TimeoutError)).kind, 'attempt')
      await upstream.closed()
    })
    await Promise.all(reads)
  },

  async 'ends a stalled stream'({ serve }) {
    const upstream = await serve({ body: 'start', rest: 'end' })
    const client = createClient({ plugins: [timeout(60_000, { idle: 300 })] })
    const reader = (await client(upstream.baseUrl)).body.getReader()
    same(new TextDecoder().decode((await reader.read()).value), 'start')
    same((await rejects(reader.read(), TimeoutError)).kind, 'idle')
    await upstream.closed()
  },

  async 'lets a body be looked at, cloned and piped'({ serve }) {
    const { baseUrl } = await serve({ body: 'ab', times: 100_000 })
    const client = createClient({ plugins: [timeout(60_000, { idle: 60_000 })] })
    const response = await client(baseUrl)
    same(response.body.locked, false)
    const piped = new Response(response.clone().body.pipeThrough(new TransformStream()))
    const texts = await Promise.all([response.text(), piped.text()])
    same([texts[0].length, texts[1].length], [200_000, 200_000])
  },

  async 'holds a deadline over the backoff'({ serve }) {
    const { baseUrl } = await serve({ status: 503 })
    const client = createClient({ plugins: [deadline(200), retry({ delay: 30_000 })] })
    same((await rejects(client(baseUrl), TimeoutError)).kind, 'deadline')
  },
}

export const breaker = {
  async 'opens, sends one probe for a burst, and closes'({ serve }) {
    const { baseUrl, count } = await serve({ status: 500 }, { reset: true }, {})
    const client = createClient({ plugins: [circuitBreaker({ threshold: 2, reset: 500 })] })
    await client(baseUrl)
    await rejects(client(baseUrl), NetworkError)
    await rejects(client(baseUrl), CircuitOpenError)
    await eventually(() => client.circuit.state(baseUrl) === 'half-open')
    const burst = await Promise.allSettled([client(baseUrl), client(baseUrl), client(baseUrl)])
    const outcomes = burst.map(({ value, reason }) => value?.status ?? reason.name)
    same(outcomes, [200, 'CircuitOpenError', 'CircuitOpenError'])
    same([client.circuit.state(baseUrl), await count()], ['closed', 3])
  },
}
