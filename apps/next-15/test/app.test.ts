import { fileURLToPath } from 'node:url'
import { startShop } from 'demo/shop'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { outputsOf, startNext } from '../../next/test/server'

let shop
let next
beforeAll(async () => {
  shop = await startShop()
  next = await startNext(fileURLToPath(new URL('..', import.meta.url)), shop.url)
})
afterAll(async () => {
  await next?.stop()
  await shop?.close()
})

/** Renders a page that makes each of `calls`, a `[path, init]`, in turn. */
async function render(...calls) {
  const response = await fetch(
    `${next.url}/?${new URLSearchParams({ calls: JSON.stringify(calls) })}`,
  )
  expect(response.status).toBe(200)
  return outputsOf(await response.text())
}

/** The request ID of each request for `path` that has reached the shop. */
const idsSentTo = (path) =>
  shop.log.filter(({ url }) => url === path).map(({ headers }) => headers['x-request-id'])
const hits = (path) => idsSentTo(path).length

describe('requestId()', () => {
  describe.each([
    ['revalidate', { next: { revalidate: 3600 } }],
    ['force-cache', { cache: 'force-cache' }],
  ])('on a call with %s', (name, init) => {
    it("leaves Next's cache to answer later renders", async () => {
      const path = `/live?for=${name}`
      for (const _round of [1, 2, 3]) await render([path, init])
      expect(idsSentTo(path)).toEqual([undefined])
    })

    it("would miss Next's cache with a new ID each time", async () => {
      const path = `/live?for=${name}-with-id`
      for (const requestId of ['a', 'b']) await render([path, { ...init, requestId }])
      expect(idsSentTo(path)).toEqual(['a', 'b'])
    })
  })

  it('gives an ID to a plain call, which Next does not cache in any case', async () => {
    for (const _round of [1, 2]) {
      await render(['/live?for=id'], ['/live?for=no-id', { requestId: false }])
    }
    expect(idsSentTo('/live?for=id')).toEqual([expect.any(String), expect.any(String)])
    expect(idsSentTo('/live?for=no-id')).toEqual([undefined, undefined])
  })
})

describe('a render', () => {
  it('is recognised', async () => {
    expect((await render()).render).toBe('recognised')
  })

  it('has cache() answer only the call that sets caching', async () => {
    // The shop allows a minute's caching of both.
    for (const _round of [1, 2]) {
      await render(['/news?for=plain'], ['/news?for=caching', { caching: {} }])
    }
    expect([hits('/news?for=plain'), hits('/news?for=caching')]).toEqual([2, 1])
  })
})

describe("Next's memoisation", () => {
  it('answers a repeated call', async () => {
    const call = ['/live?for=repeat', { requestId: 'same' }]
    await render(call, call)
    expect(hits('/live?for=repeat')).toBe(1)
  })

  it('does not answer a retry', async () => {
    expect((await render(['/live?fail=2'])).statuses).toBe('200')
    expect(hits('/live?fail=2')).toBe(3)
  })
})
