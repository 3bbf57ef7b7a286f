import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { retry } from '@kit/retry'
import { requestId } from '@kit/telemetry'
import { mockFetch } from '@kit/testing'
import { same } from '../assert.js'

export const tooling = {
  async 'the preset retries under one request ID'({ serve }) {
    const { baseUrl, seen } = await serve({ status: 503 }, { body: 'ok' })
    const client = createClient(recommended()).extend({ plugins: [requestId()] })
    same(await (await client(baseUrl)).text(), 'ok')
    const ids = (await seen()).map(({ headers }) => headers['x-request-id'])
    same([ids.length, typeof ids[0], ids[1]], [2, 'string', ids[0]])
  },

  async 'mockFetch answers from its routes'() {
    const fetchHandler = mockFetch({ 'GET /users/:id': [503, { json: { id: 1 } }] })
    const client = createClient({ fetchHandler, plugins: [retry({ delay: 1 })] })
    same([await (await client('/users/1')).json(), fetchHandler.calls.length], [{ id: 1 }, 2])
  },
}
