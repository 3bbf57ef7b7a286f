// The fixture holds what the first release stored for each call. It must never be written again.
import { apiKey } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'
import fixture from './fixtures/version-1.json'
import { fakeClock, mapStore, reader, setup } from './support'

describe.each(fixture.samples)(
  '$url',
  ({ url, init, shared = false, reply, records, ...sample }) => {
    function readerOn(map) {
      fakeClock()
      vi.setSystemTime(fixture.writtenAt)
      setup(() => new Response('stored', { headers: { 'cache-control': 'max-age=600', ...reply } }))
      const auth = sample.apiKey ? [apiKey(sample.apiKey)] : []
      return reader(
        createClient({ plugins: [cache({ shared, store: mapStore(map) }), ...auth] }),
        url,
      )
    }

    it('is answered from what the first release stored', async () => {
      expect(await readerOn(new Map(Object.entries(records)))(init)).toBe('hit stored')
    })

    it('is stored under the keys that the first release used', async () => {
      const map = new Map()
      expect(await readerOn(map)(init)).toBe('miss stored')
      expect([...map.keys()].sort()).toEqual(Object.keys(records).sort())
    })
  },
)
