import { type ApiSettings, createApi, ndjson, paginate, request, typed } from '@kit/api'
import { createClient } from '@kit/core'
import { latest } from '@kit/dedupe'
import { retry } from '@kit/retry'
import { expectTypeOf } from 'vitest'

type Book = { title: string }
const client = createClient({ plugins: [retry(), latest()] })
const api = createApi({ client, endpoints: { quiet: { path: '/', strategy: 'softFail' } } })
const soft = createApi({ client, strategy: 'softFail', error: typed<{ code: number }>() })
declare const settings: ApiSettings
declare function dataOf<Result extends { data: unknown }>(call: Promise<Result>): Result['data']

expectTypeOf(dataOf(request<Book>('/x'))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(request<Book>('/x', { method: 'PUT', body: {} }))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(request<Book>('/x', { client, retry: 2 }))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(request<Book>('/x', { onRequest: ({ url }) => url }))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(api.request<Book>('/x', { retry: 2 }))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(api.request<Book>(new URL('https://a.test')))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(soft.request<Book>('/x'))).toEqualTypeOf<Book | null>()
// @ts-expect-error: no client, so no retry
request<Book>('/x', { method: 'GET', retry: 2 })
// @ts-expect-error: without a type argument, the client's options are known
request('/x', { client, timeout: 5 })

// A setting that lets a call resolve to a failure shows in the result.
const { data, error } = await request<Book>('/x', { client, retry: 2, strategy: 'softFail' })
if (error) expectTypeOf(data).toBeNull()
else expectTypeOf(data).toEqualTypeOf<Book>()
expectTypeOf(dataOf(api.get<Book>('/x', { strategy: 'softFail' }))).toEqualTypeOf<Book | null>()
expectTypeOf(dataOf(soft.get<Book>('/x', { strategy: 'reject' }))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(soft.get<Book>('/x', { strategy: undefined }))).toEqualTypeOf<Book | null>()
expectTypeOf(dataOf(request<Book>('/x', { client, latest: true }))).toEqualTypeOf<Book | null>()
expectTypeOf(
  dataOf(request<Book[]>('/x', { strategy: 'defaultResponse', defaultResponse: [] })),
).toEqualTypeOf<Book[] | null>()
const other = await soft.get<Book>('/x', { error: typed<string>() })
expectTypeOf(other.error?.data).toBeUnknown()

// The declared type holds only where no setting contradicts it.
expectTypeOf(dataOf(request<string>('/x', { parse: 'text' }))).toBeString()
expectTypeOf(dataOf(request<Book>('/x', { response: typed<Book>() }))).toEqualTypeOf<Book>()
expectTypeOf(dataOf(request<Book>('/x', { parse: 'text' }))).toBeUnknown()
expectTypeOf(dataOf(request<Book>('/x', { parse: ndjson() }))).toBeUnknown()
expectTypeOf(dataOf(request<Book>('/x', { defaultResponse: 0 }))).toBeUnknown()
expectTypeOf(dataOf(request<Book>('/x', settings))).toBeUnknown()
expectTypeOf(dataOf(api.request<Book>('quiet'))).toBeUnknown()

for await (const page of paginate((next) => soft.get<Book[]>('/x', next), { by: 'link' }))
  expectTypeOf(page.data).toEqualTypeOf<Book[]>()

export async function load<Data>(url: string): Promise<Data[]> {
  return [(await request<Data>(url)).data, (await api.get<Data>(url, { retry: 1 })).data]
}
