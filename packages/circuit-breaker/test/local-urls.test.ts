import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { expect, it } from 'vitest'

const API = 'https://a.test/'

it.each(['data:,', 'blob:https://a.test/1'])(
  'neither counts %s as a success nor refuses it',
  async (url) => {
    const client = createClient({
      fetchHandler: async (target) => new Response(null, { status: target === API ? 503 : 200 }),
      plugins: [circuitBreaker({ threshold: 2, key: () => 'all' })],
    })
    for (const target of [API, url, API]) await client(target)
    expect(client.circuit.state('all')).toBe('open')
    expect((await client(url)).status).toBe(200)
  },
)
