import { bearer } from '@kit/auth'
import { createClient } from '@kit/core'
import { hedge, retry } from '@kit/retry'
import { expect, test } from 'vitest'

const reset = () => Promise.reject(new TypeError('fetch failed'))
const status = (code) => async () => new Response(null, { status: code })

/** Sends one POST, and gives the keys that the upstream saw and the hooks that ran. */
async function post(plugins, replies) {
  const keys = []
  const events = []
  const client = createClient({
    baseUrl: 'https://api.example.com',
    plugins: [bearer({ token: 'old', refresh: () => 'new' }), ...plugins],
    hooks: { onRetry: () => events.push('retry'), onHedge: () => events.push('hedge') },
    fetchHandler: (_url, { headers }) => replies[keys.push(headers['idempotency-key']) - 1](),
  })
  expect((await client('/orders', { method: 'POST', body: '{}' })).status).toBe(201)
  return { keys, events }
}

test('a replay keeps the key of a write that was retried before its 401', async () => {
  const plugins = [retry({ delay: 0, idempotencyKey: true })]
  const { keys, events } = await post(plugins, [reset, status(401), status(201)])
  expect(keys).toEqual([expect.any(String), keys[0], keys[0]])
  expect(events).toEqual(['retry'])
})

test('a replay keeps the key of a write that was hedged before its 401', async () => {
  let breakFirst: (error: Error) => void
  const slow = () =>
    new Promise((_resolve, reject) => {
      breakFirst = reject
    })
  function refuse() {
    breakFirst(new TypeError('fetch failed'))
    return status(401)()
  }
  const plugins = [retry({ idempotencyKey: true }), hedge({ delay: 1 })]
  const { keys, events } = await post(plugins, [slow, refuse, status(201)])
  expect(keys).toEqual([expect.any(String), keys[0], keys[0]])
  expect(events).toEqual(['hedge'])
})
