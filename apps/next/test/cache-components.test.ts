import { describe, expect, it } from 'vitest'
import { chromiumIsMissing } from '../../../test/support/chromium'
import { useSite } from './site'

describe.skipIf(chromiumIsMissing())('a production build with Cache Components', () => {
  const { visit, revalidate } = useSite('cache-components')

  it("prerenders a call inside 'use cache', and leaves the same call outside to each visit", async () => {
    const [first, second] = [await visit('/'), await visit('/')]
    expect([first.cached, second.cached]).toEqual(['1', '1'])
    expect([first.fresh, second.fresh]).toEqual(['2', '3'])
  })

  it('renews the call at each revalidateTag of its cacheTag', async () => {
    for (const _round of [1, 2]) {
      const { fresh } = await visit('/')
      await revalidate({ tag: 'news' })
      expect(Number((await visit('/')).cached)).toBeGreaterThan(Number(fresh))
    }
  })
})
