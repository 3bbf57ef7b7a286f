import { createClient } from '@kit/core'
import { chaos, type MockCall, mockFetch } from '@kit/testing'
import { expectTypeOf } from 'vitest'

const mock = mockFetch({
  '/a': [503, new Error('reset'), new Response(), { json: [1] }],
  '/b': async (call) => {
    expectTypeOf(call).toEqualTypeOf<MockCall>()
    return { status: 201, body: call.body }
  },
})
expectTypeOf(mock).toExtend<typeof fetch>()

// @ts-expect-error data goes under `json`
mockFetch({ '/a': { id: 1 } })

createClient({ fetchHandler: mock, plugins: [chaos()] })('/a', { chaos: false })
// @ts-expect-error the client has no chaos()
createClient({ fetchHandler: mock })('/a', { chaos: false })
