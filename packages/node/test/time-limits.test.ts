// In a file of its own: undici starts its one timer with the first request, and it must be a fake.
import { nodeHandler } from '@kit/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { deferred } from '#test'
import { plain } from './servers'

test('waits twenty minutes for the headers, and as long for a chunk', async () => {
  const asked = deferred()
  const { url } = await plain((_req, res) => asked.resolve(res))
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
  onTestFinished(() => vi.useRealTimers())

  const call = nodeHandler()(url)
  const res = await asked.promise
  vi.advanceTimersByTime(1_200_000)
  res.write('a')
  const text = (await call).text()
  vi.advanceTimersByTime(1_200_000)
  res.end('b')
  expect(await text).toBe('ab')
})
