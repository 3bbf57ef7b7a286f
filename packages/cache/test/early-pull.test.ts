import { expect, it, vi } from 'vitest'
import { FRESH, setup } from './support'

/** As on Workers, `pull` is called without waiting for `start`. */
class EagerStream extends ReadableStream {
  constructor(source, strategy) {
    super({ ...source, start: (output) => void source.start?.(output) }, strategy)
  }
}

it('stores the whole body where a stream pulls before it has started', async () => {
  const chunks = ['a', 'b', 'c']
  const slow = new ReadableStream({
    async pull(output) {
      await new Promise((resolve) => setTimeout(resolve))
      if (chunks.length) output.enqueue(new TextEncoder().encode(chunks.shift()))
      else output.close()
    },
  })
  const { read } = setup(() => new Response(slow, { headers: FRESH }))
  vi.stubGlobal('ReadableStream', EagerStream)
  expect([await read(), await read()]).toEqual(['miss abc', 'hit abc'])
})
