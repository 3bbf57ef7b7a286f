import { createApi, events, reconnect, request, type ServerEvent, typed } from '@kit/api'
import { createClient } from '@kit/core'
import { latest } from '@kit/dedupe'
import { expectTypeOf } from 'vitest'

type Feed<Item = ServerEvent> = AsyncGenerator<Item, void>

const api = createApi()
for await (const { event, data, id } of reconnect((again) => api.get('/feed', again)))
  expectTypeOf({ event, data, id }).toEqualTypeOf<ServerEvent>()

const headers = { 'x-room': 'red' }
const { signal } = new AbortController()
expectTypeOf(
  reconnect((again) => api.get('/', { ...again, headers, signal })),
).toEqualTypeOf<Feed>()
expectTypeOf(reconnect((again) => api.post('/', { headers, ...again }))).toEqualTypeOf<Feed>()
expectTypeOf(reconnect(async (again) => request('/', again))).toEqualTypeOf<Feed>()

const soft = createApi({
  client: createClient({ plugins: [latest()] }),
  latest: true,
  strategy: 'defaultResponse',
  defaultResponse: [],
  endpoints: {
    feed: { path: '/feed', parse: events() },
    room: { path: '/rooms/:id' },
    ticks: { path: '/ticks', response: typed<AsyncIterable<ServerEvent & { event: 'tick' }>>() },
    user: { path: '/user', response: typed<{ name: string }>() },
  },
})
expectTypeOf(reconnect((again) => soft.get('/', again))).toEqualTypeOf<Feed>()
expectTypeOf(reconnect((again) => soft.feed(again))).toEqualTypeOf<Feed>()
expectTypeOf(reconnect((again) => soft.request('feed', again))).toEqualTypeOf<Feed>()
expectTypeOf(
  reconnect((again) => soft.room({ ...again, pathParams: { id: 1 } })),
).toEqualTypeOf<Feed>()
for await (const { event } of reconnect((again) => soft.ticks(again)))
  expectTypeOf(event).toEqualTypeOf<'tick'>()

// @ts-expect-error: the path needs its parameter
reconnect((again) => soft.room(again))
// @ts-expect-error: the schema describes no stream
reconnect((again) => soft.user(again))
// @ts-expect-error: the options were not passed on
reconnect((_again) => api.get('/feed'))

reconnect((again) => api.get('/', again), {
  delay: undefined,
  maxDelay: undefined,
  maxFailures: undefined,
  methods: undefined,
  signal: undefined,
  onReconnect: undefined,
})
