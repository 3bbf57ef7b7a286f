import { createClient } from '@kit/core'
import { hedge } from '@kit/retry'
import { afterEach, expect, it, vi } from 'vitest'
import { hang } from '#test'

afterEach(() => vi.unstubAllGlobals())

async function cacheModesSent() {
  const fetchHandler = vi.fn(async () => new Response()).mockImplementationOnce(hang)
  await createClient({ fetchHandler, plugins: [hedge({ delay: 0 })] })('https://api.example.com')
  return fetchHandler.mock.calls.map(([, init]) => init.cache)
}

it("sends the second request past a browser's cache", async () => {
  vi.stubGlobal('isSecureContext', false)
  expect(await cacheModesSent()).toEqual([undefined, 'no-store'])
})

it('sets no cache mode on a server', async () => {
  expect(await cacheModesSent()).toEqual([undefined, undefined])
})
