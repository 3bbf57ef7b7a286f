// A user's code. Each @ts-expect-error fails the test if the type beneath it has decayed to `any`.
import { createApi, type ErrorOf, operation, request, typed } from '@kit/api'
import { bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import {
  type ClientOptions,
  createClient,
  type KitRequest,
  type PluginList,
  pending,
  type ResponseHead,
  rebuildResponse,
} from '@kit/core'
import { latest } from '@kit/dedupe'
import { failover } from '@kit/failover'
import { concurrency } from '@kit/limit'
import { nodeHandler } from '@kit/node'
import { generateEndpoints } from '@kit/openapi'
import { poll } from '@kit/poll'
import { recommended } from '@kit/preset'
import { progress } from '@kit/progress'
import { type ResumeOptions, resume, retry, type WholeBodyOptions, wholeBody } from '@kit/retry'
import { logger } from '@kit/telemetry'
import { mockFetch } from '@kit/testing'

declare const isDev: boolean
declare const sent: KitRequest
declare const head: ResponseHead
declare const bytes: AsyncIterable<Uint8Array>
type Book = { title: string }
const url = new URL('https://api.example.com')

// These are exported so that the compiler must be able to write their types in a declaration file.
export const preset = {
  plugins: [...recommended().plugins, cache(), isDev && pending()],
} satisfies ClientOptions<PluginList>
export const client = createClient(preset).extend({
  baseUrl: url,
  fetchHandler: fetch,
  plugins: [bearer({ token: 'a' }), circuitBreaker(), latest(), concurrency(), poll(), progress()],
})
export const fast = client.extend({ fetchHandler: nodeHandler({ proxy: url, tls: undefined }) })
export const spread = client.extend({ plugins: [failover({ baseUrls: [url], reset: undefined })] })
export const api = createApi({
  client: client.extend({ plugins: [logger()] }),
  endpoints: { getBook: { path: '/books/:id', response: typed<Book>() } },
})

export const downloader = client.extend({
  plugins: [resume({ retries: 2 } satisfies ResumeOptions), wholeBody({ maxBytes: undefined })],
})

downloader('/x', { resume: false, wholeBody: { maxBytes: 1024 } satisfies WholeBodyOptions })
downloader('/x', { resume: { maxRequests: undefined }, wholeBody: undefined })
downloader('/x', { hooks: { onResume: (_request, { loaded }) => loaded satisfies number } })
// @ts-expect-error: resume takes no bare number
downloader('/x', { resume: 3 })
// @ts-expect-error: a size is no text
downloader('/x', { wholeBody: { maxBytes: '1kb' } })
// @ts-expect-error: the event has no such field
downloader('/x', { hooks: { onResume: (_request, { offset }) => offset } })

client('/x', { cache: 'no-store', retry: 2, headers: new Headers() })
client('/x', { headers: [['a', 'b']] })
for (const body of [
  'a',
  new Uint8Array(),
  new Blob([]),
  new FormData(),
  new ReadableStream(),
  bytes,
])
  client('/x', { method: 'POST', body })
client.abortAll?.()
client.circuit satisfies object
createClient({ fetchHandler: client })
createClient({ fetchHandler: (target, init) => fetch(target, init) })
createClient({ fetchHandler: mockFetch({ '/x': { body: 'a', headers: { a: 'b' } } }) })
rebuildResponse(new Response(sent.body), 'a')

// @ts-expect-error: the core encodes no object
client('/x', { body: { a: 1 } })
// @ts-expect-error: no such cache mode
client('/x', { cache: 'never' })
// @ts-expect-error: headers are no number
client('/x', { headers: 5 })
// @ts-expect-error: the client has no such plugin
client('/x', { hedge: false })
// @ts-expect-error: the plugin is conditional
client.abortAll()
// @ts-expect-error: a host's state is no number
spread.hostHealth[0]?.state satisfies number | undefined
// @ts-expect-error: the plugin is not called
createClient({ plugins: [retry] })
// @ts-expect-error: a body is no number
sent.body satisfies number
// @ts-expect-error: nor are headers
head.headers satisfies number
// @ts-expect-error: a response's body is no object
rebuildResponse(head, { a: 1 })
// @ts-expect-error: nor is a mocked one
mockFetch({ '/x': { body: { a: 1 } } })
// @ts-expect-error: mocked headers are no number
mockFetch({ '/x': { headers: 5 } })

// Under `exactOptionalPropertyTypes`
const unset = {
  baseUrl: undefined,
  cache: undefined,
  headers: undefined,
  hooks: { before: undefined },
  redirect: undefined,
}
const unsetCall = {
  ...unset,
  body: undefined,
  duplex: undefined,
  method: undefined,
  retry: undefined,
  signal: undefined,
}
createClient({ ...unset, plugins: undefined })
client('/x', unsetCall)
createApi({ ...unset, client: undefined, endpoints: undefined })
createApi({ client, endpoints: { list: { path: url, ...unsetCall } } }).list(unsetCall)
api.get<Book>(url, { ...unsetCall, params: undefined, strategy: undefined })
request(url, { ...unset, client: undefined })

export async function titles(): Promise<(string | undefined)[]> {
  const { data } = await api.getBook({ pathParams: { id: 1 } })
  const declared = await request<Book>(url, { client, retry: 1 })
  const soft = await api.request<Book>('/x', { strategy: 'softFail' })
  const text = await api.request('/x', { parse: 'text' })
  // @ts-expect-error: a book has no author
  data.author
  // @ts-expect-error: nor has a declared one
  declared.data.author
  // @ts-expect-error: the call may have failed
  soft.data.title
  // @ts-expect-error: no such strategy
  api.get('/x', { strategy: 'softfail' })
  // @ts-expect-error: misspelt
  request<Book>('/x', { metod: 'POST' })
  // @ts-expect-error: id is missing
  api.getBook()
  return [data.title, declared.data.title, soft.data?.title, text.data]
}

export const findBook = operation<{
  pathParams: { 'book-id': number }
  params: { page?: number }
  headers: { 'X-Version': string }
  response: Book
  errors: { 404: { reason: string } }
}>({ path: '/books/{book-id}', accept: undefined })
export const books = createApi({ headers: { 'x-version': '1' }, endpoints: { findBook } })
export const found = books.findBook({ pathParams: { 'book-id': 1 }, params: { page: undefined } })
export const softly = books.findBook({ pathParams: { 'book-id': 1 }, strategy: 'softFail' })
export const generated = generateEndpoints(url, { tags: undefined })

export function reasonOf(error: ErrorOf<typeof findBook>): string | undefined {
  // @ts-expect-error: the id is a number
  books.findBook({ pathParams: { 'book-id': 'a' } })
  // @ts-expect-error: only a 404 has a reason
  error.data?.reason
  return error.status === 404 ? error.data?.reason : undefined
}
