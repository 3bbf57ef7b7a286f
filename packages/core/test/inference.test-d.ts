import {
  type Client,
  type ClientOptions,
  createClient,
  type KitRequest,
  type Plugin,
  pending,
} from '@kit/core'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import nodeFetch from 'node-fetch'
import { expectTypeOf } from 'vitest'

const bare = createClient()
expectTypeOf(bare).toExtend<typeof fetch>()
// @ts-expect-error: the client has no retry plugin
bare('/x', { retry: false })
// @ts-expect-error: the client has no pending plugin
bare.abortAll()

const client = createClient({ plugins: [retry(), pending()] })
expectTypeOf(client).toExtend<typeof fetch>()
client satisfies Client
expectTypeOf(client.pendingRequests).toEqualTypeOf<readonly KitRequest[]>()
client('/x', { retry: { retries: 1 }, headers: { gone: undefined }, credentials: 'include' })
// @ts-expect-error: retries is a number
client('/x', { retry: { retries: 'many' } })
// @ts-expect-error: the client has no timeout plugin
client('/x', { timeout: 5 })
// @ts-expect-error: plugins belong to a client
client('/x', { plugins: [] })

const extended = client.extend({ plugins: [timeout(5)] }).extend({ baseUrl: '/v2' })
extended('/x', { retry: false, timeout: 5 })
extended.abortAll()
// @ts-expect-error: extend adds only what it was given
extended('/x', { deadline: 5 })

const preset = () => ({ plugins: [retry(), timeout(5)] }) satisfies ClientOptions
createClient(preset()).extend({ baseUrl: '/v2' })('/x', { retry: false, timeout: 1 })

// A plugin written in place has typed parameters, and does not hide its neighbours' options.
createClient({
  plugins: [
    retry(),
    { name: 'mine', wrap: (next) => (request) => next(request), members: { size: 1 } },
  ],
})('/x', { retry: false })

declare const quota: Plugin<
  { quota?: number },
  { used: number },
  { onQuota?: (request: KitRequest, left: number) => void }
>
const metered = createClient({
  plugins: [quota],
  hooks: { onQuota: (_request, left) => expectTypeOf(left).toBeNumber() },
})
expectTypeOf(metered.used).toBeNumber()
metered('/x', { quota: 1, hooks: { onQuota() {}, before() {} } })
// @ts-expect-error: no plugin of this client raises it
bare('/x', { hooks: { onQuota() {} } })

createClient({ credentials: 'include' }).extend({ redirect: 'error' })
// @ts-expect-error: a timeout is a plugin
createClient({ timeout: 5 })

createClient({ fetchHandler: nodeFetch })
createClient({ fetchHandler: client })
createClient({ fetchHandler: (url, init) => fetch(url, init) })
createClient({ fetchHandler: async (url) => new Response(url.toUpperCase()) })
// @ts-expect-error: a handler gives a response
createClient({ fetchHandler: async () => 'text' })
