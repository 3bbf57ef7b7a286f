import { createApi, events, ndjson, paginate, request, type ServerEvent, typed } from '@kit/api'
import { createClient, HttpError, pending } from '@kit/core'
import { latest } from '@kit/dedupe'
import { retry } from '@kit/retry'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type User = { id: number; name: string }
const User = z.object({ id: z.number(), name: z.string() })

const api = createApi({
  client: createClient({ plugins: [retry(), latest(), pending()] }),
  retry: { retries: 1 },
  endpoints: {
    getUser: {
      path: '/teams/:team/users/:id.json',
      response: User,
      error: typed<{ code: string }>(),
      retry: false,
    },
    addUser: {
      path: '/users',
      method: 'POST',
      body: v.object({ name: v.string() }),
      response: User,
    },
    list: {
      path: '/users',
      params: z.object({ page: z.number().optional() }),
      response: typed<User[]>(),
    },
    search: {
      path: '/search',
      params: typed<{ q: string }>(),
      response: typed<User[]>(),
      latest: true,
    },
    quiet: {
      path: '/users',
      response: typed<User[]>(),
      strategy: 'defaultResponse',
      defaultResponse: [],
    },
    odd: { path: 'https://a.test:8080/items:batchGet/12:30?at=/:no', parse: 'text' },
    preset: {
      path: '/:version/x/:id',
      pathParams: { version: 'v1' },
      onRequest: (sent) => sent.url,
    },
    feed: { path: '/feed', parse: ndjson(User) },
  },
})
const pathParams = { team: 'a', id: 1 }

// Inputs
api.list()
api.odd()
api.preset({ pathParams: { id: 1 } })
api.addUser({ body: { name: 'a' }, retry: { idempotencyKey: true }, credentials: 'include' })
api.client.abortAll()
// @ts-expect-error: the path has parameters
api.getUser()
// @ts-expect-error: id is missing
api.getUser({ pathParams: { team: 'a' } })
// @ts-expect-error: no such parameter
api.getUser({ pathParams: { team: 'a', id: 1, other: 1 } })
// @ts-expect-error: the body is required
api.addUser({})
// @ts-expect-error: name is a string
api.addUser({ body: { name: 1 } })
// @ts-expect-error: misspelt parameter
api.list({ params: { pgae: 1 } })
// @ts-expect-error: q is required
api.search({})
// @ts-expect-error: the client has no timeout plugin
api.list({ timeout: 5 })
// @ts-expect-error: no such strategy
api.list({ strategy: 'soft' })
// @ts-expect-error: by name, the same inputs are required
api.request('getUser')
// @ts-expect-error: no client, so no retry
createApi({ retry: false })
// @ts-expect-error: no client, so no latest
createApi({ latest: true })
// @ts-expect-error: nor on an endpoint
createApi({ endpoints: { a: { path: '/', retry: false } } })
// @ts-expect-error: the name is taken
createApi({ endpoints: { get: { path: '/' } } })

// Results
expectTypeOf((await api.getUser({ pathParams })).data).toEqualTypeOf<User>()
expectTypeOf((await api.request('getUser', { pathParams })).data).toEqualTypeOf<User>()
expectTypeOf((await api.request('/anything')).data).toBeUnknown()
expectTypeOf((await api.odd()).data).toBeString()
expectTypeOf((await api.feed()).data).toEqualTypeOf<AsyncIterable<User>>()
expectTypeOf((await api.get('/x', { parse: events() })).data).toEqualTypeOf<
  AsyncIterable<ServerEvent>
>()
expectTypeOf((await api.get('/x', { parse: async (reply) => reply.status })).data).toBeNumber()
expectTypeOf((await api.quiet()).data).toExtend<User[]>()
expectTypeOf(
  (await request('/x', { response: User, strategy: 'softFail' })).data,
).toEqualTypeOf<User | null>()
expectTypeOf((await api.request('list', { strategy: 'softFail' })).data).toEqualTypeOf<
  User[] | null
>()

const { data, error } = await api.getUser({ pathParams, strategy: 'softFail' })
if (error) {
  expectTypeOf(data).toBeNull()
  if (error instanceof HttpError) expectTypeOf(error.data).toEqualTypeOf<{ code: string } | null>()
} else expectTypeOf(data).toEqualTypeOf<User>()

const found = await api.search({ params: { q: 'a' } })
expectTypeOf(found.data).toEqualTypeOf<User[] | null>()
if (!found.cancelled) expectTypeOf(found.data).toEqualTypeOf<User[]>()
expectTypeOf((await api.search({ params: { q: 'a' }, rejectCancelled: true })).data).toEqualTypeOf<
  User[]
>()

const soft = createApi({
  strategy: 'softFail',
  endpoints: { list: { path: '/', response: typed<User[]>() } },
})
expectTypeOf((await soft.list()).data).toEqualTypeOf<User[] | null>()
expectTypeOf((await soft.list({ strategy: 'reject' })).data).toEqualTypeOf<User[]>()
expectTypeOf((await soft.get<User>('/x')).data).toEqualTypeOf<User | null>()
expectTypeOf((await createApi().request('/x', { parse: 'text' })).data).toBeString()
// @ts-expect-error: no such endpoint
createApi({ baseUrl: '/' }).list()
expectTypeOf((await soft.request('list')).data).toEqualTypeOf<User[] | null>()
soft.config.baseUrl = '/v2'
soft.endpoints.list.path = '/other'

for await (const page of paginate((next) => soft.list(next), {
  by: 'cursor',
  cursor: (last) => last.data.at(-1)?.id,
})) {
  expectTypeOf(page.data).toEqualTypeOf<User[]>()
}
