import {
  type ApiError,
  createApi,
  type ErrorOf,
  events,
  operation,
  paginate,
  reconnect,
  type ServerEvent,
  typed,
} from '@kit/api'
import { createClient, HttpError } from '@kit/core'
import { retry } from '@kit/retry'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type Pet = { name: string }
const get = operation<{
  pathParams: { 'pet-id': number }
  params: { version: string; tags?: string[] }
  headers: { 'X-Key': string; 'X-Count'?: number }
  cookieParams: { session: string }
  response: Pet
  errors: { 404: { missing: true }; '4XX': { client: true }; default: { other: true } }
}>({ path: '/pets/{pet-id}' })
const add = operation<{ body: Pet; response: null; errors: { 409: Pet } }>({
  method: 'POST',
  path: '/',
})
const list = operation<{ response: Pet[] }>({ path: '/' })

const client = createClient({ plugins: [retry()] })
const api = createApi({
  client,
  endpoints: { getPet: get, add, list, loose: operation({ path: '/' }) },
})
const all = {
  pathParams: { 'pet-id': 1 },
  params: { version: '1' },
  headers: { 'X-Key': 'a' },
  cookieParams: { session: 's' },
}

// Inputs
api.getPet({ ...all, headers: { 'X-Key': 'a', 'X-Count': 1, other: 'b' }, retry: 1 })
api.request('getPet', all)
declare const tags: readonly string[]
api.getPet({ ...all, params: { version: '1', tags } })
api.list({ headers: new Headers() })
api.loose({ pathParams: { a: 1 }, params: { b: 1 }, body: 1 })
// @ts-expect-error: the id is a number
api.getPet({ ...all, pathParams: { 'pet-id': 'a' } })
// @ts-expect-error: version is required
api.getPet({ ...all, params: {} })
// @ts-expect-error: X-Key is required
api.getPet({ ...all, headers: {} })
// @ts-expect-error: X-Count is a number
api.getPet({ ...all, headers: { 'X-Key': 'a', 'X-Count': 'b' } })
// @ts-expect-error: the cookie is required
api.getPet({ ...all, cookieParams: undefined })
// @ts-expect-error: the body is required
api.add({})
// @ts-expect-error: it has no body
api.list({ body: {} })
// @ts-expect-error: it has no query
api.list({ params: { path: { id: 1 } } })

// What the API or the endpoint supplies is optional.
const supplied = createApi({
  pathParams: { 'pet-id': 1 },
  params: { version: '1' },
  headers: { 'x-key': 'a' },
  credentials: 'include',
  endpoints: { getPet: get },
})
supplied.getPet()
supplied.getPet({ params: { tags: ['a'] } })
createApi({
  endpoints: {
    getPet: { ...get, ...{ params: all.params, headers: { 'X-KEY': 'a', cookie: 'a=b' } } },
  },
}).getPet({
  pathParams: all.pathParams,
})
// @ts-expect-error: no client, so no retry
createApi({ endpoints: { list: { ...list, retry: false } } })

// Results
expectTypeOf((await api.getPet(all)).data).toEqualTypeOf<Pet>()
expectTypeOf((await api.add({ body: { name: 'a' } })).data).toBeNull()
expectTypeOf((await api.loose()).data).toBeUnknown()
expectTypeOf((await api.list({ parse: 'text' })).data).toBeString()
expectTypeOf((await api.list({ parse: events() })).data).toEqualTypeOf<AsyncIterable<ServerEvent>>()
const checked = createApi({ endpoints: { list: { ...list, response: z.number() } } })
expectTypeOf((await checked.list()).data).toBeNumber()
for await (const { data } of paginate((page) => api.list(page), { by: 'link' }))
  expectTypeOf(data).toEqualTypeOf<Pet[]>()
for await (const event of reconnect((again) => api.list(again)))
  expectTypeOf(event).toEqualTypeOf<ServerEvent>()

// Errors
const { error } = await api.getPet({ ...all, strategy: 'softFail' })
if (error?.status === 404) expectTypeOf(error.data).toEqualTypeOf<{ missing: true } | null>()
if (error?.status === 409) expectTypeOf(error.data).toEqualTypeOf<{ client: true } | null>()
if (error?.status === 500) expectTypeOf(error.data).toEqualTypeOf<{ other: true } | null>()
if (error && !error.status) expectTypeOf(error.message).toBeString()
if (error instanceof HttpError) expectTypeOf(error.response).toEqualTypeOf<Response>()
expectTypeOf(error).toExtend<ApiError | null>()

declare const caught: ErrorOf<typeof add>
if (caught.status === 409) expectTypeOf(caught.data).toEqualTypeOf<Pet | null>()
if (caught.status === 400) expectTypeOf(caught.data).toBeUnknown()

const written = createApi({
  strategy: 'softFail',
  error: { default: typed<string>() },
  endpoints: {
    a: { path: '/', error: { 404: typed<Pet>(), '5XX': z.number() } },
    b: { path: '/' },
  },
})
const a = await written.a()
if (a.error?.status === 404) expectTypeOf(a.error.data).toEqualTypeOf<Pet | null>()
if (a.error?.status === 503) expectTypeOf(a.error.data).toEqualTypeOf<number | null>()
if (a.error?.status === 400) expectTypeOf(a.error.data).toBeUnknown()
const b = await written.b()
if (b.error?.status === 400) expectTypeOf(b.error.data).toEqualTypeOf<string | null>()
