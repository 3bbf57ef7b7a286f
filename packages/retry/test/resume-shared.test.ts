// `resume` beneath plugins that read a body on behalf of their callers.
import { getEventListeners } from 'node:events'
import { cache } from '@kit/cache'
import { createClient, pending } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { resume } from '@kit/retry'
import { deadline } from '@kit/timeout'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { bytesOf, drain, fileHandler } from './file-server'

const FILE = bytesOf(100)
const URL = 'https://example.com/file'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

function start(...plugins) {
  const server = fileHandler(FILE, { after: 30 })
  const { fetchHandler } = server
  return { ...server, client: createClient({ fetchHandler, plugins: [resume(), ...plugins] }) }
}

const READERS = [
  ['dedupe', () => [dedupe({ window: 1000 })]],
  ['the cache', () => [cache({ ttl: 1000 })]],
  ['the cache and dedupe', () => [cache({ ttl: 1000 }), dedupe()]],
]

it.each(READERS)('asks for no more once a caller of %s aborts without reading', async (_, make) => {
  const { client, requests } = start(pending(), deadline(60_000), ...make())
  const controller = new AbortController()
  const onResume = vi.fn()
  await client(URL, { signal: controller.signal, hooks: { onResume } })
  await vi.advanceTimersByTimeAsync(1)
  expect(onResume).toHaveBeenCalledOnce()
  controller.abort()
  await vi.runAllTimersAsync()
  expect(requests).toHaveLength(1)
  expect(getEventListeners(controller.signal, 'abort')).toEqual([])
})

it.each(READERS)("lets go of the caller's signal once %s has read all", async (_, make) => {
  const { client, requests } = start(pending(), deadline(60_000), ...make())
  const { signal } = new AbortController()
  await client(URL, { signal })
  await vi.runAllTimersAsync()
  expect(requests).toHaveLength(2)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

it.each([() => Promise.reject(new Error('No more')), () => new Promise(() => {})])(
  "goes on for all who share the body, whatever one caller's onResume does",
  async (onResume) => {
    const { client, ranges } = start(dedupe())
    const reads = [client(URL, { hooks: { onResume } }).then(drain), client(URL).then(drain)]
    await vi.runAllTimersAsync()
    expect(await Promise.all(reads)).toEqual([{ bytes: FILE }, { bytes: FILE }])
    expect(ranges()).toEqual([undefined, 'bytes=30-'])
  },
)
