import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, describe, expect, it } from 'vitest'
import { chromiumIsMissing } from '../../../test/support/chromium'
import { outputsOf } from './server'
import { useSite } from './site'

describe.skipIf(chromiumIsMissing())('a production build', () => {
  const site = useSite('.')
  const { visit, hits, built, revalidate } = site
  afterEach(() => {
    site.shop.down = false
  })

  describe('static analysis', () => {
    it('prerenders the static routes with their lifetimes, and no dynamic one', () => {
      const lifetimes = Object.entries(built('prerender-manifest.json').routes)
        .filter(([path]) => !path.startsWith('/_'))
        .map(([path, route]) => [path, route.initialRevalidateSeconds])
      expect(Object.fromEntries(lifetimes)).toEqual({
        '/about': false,
        '/plain': false,
        '/stock': false,
        '/news': 3600,
        '/digest': 3600,
        '/ticker': 1,
      })
    })

    it.each(['news', 'digest'])('gives /%s the tag of a call that both pages make', (page) => {
      const { headers } = built(`server/app/${page}.meta`)
      expect(headers['x-next-cache-tags'].split(',')).toContain('news')
    })

    it('sends no request at build time for a no-store call', () => {
      expect(hits('/live?for=live')).toBe(0)
    })
  })

  describe("Next's cache", () => {
    it.each(['about', 'plain'])('keeps /%s until revalidatePath, each time', async (id) => {
      expect(await visit(`/${id}`)).toEqual(await visit(`/${id}`))
      expect(hits(`/news?for=${id}`)).toBe(1)
      // The second round is the one that the kit's cache, warmed by the first, could answer.
      for (const count of [2, 3]) {
        const serial = `${site.shop.requests + 1}`
        await revalidate({ path: `/${id}` })
        expect(await visit(`/${id}`)).toEqual({ [id]: serial })
        expect(hits(`/news?for=${id}`)).toBe(count)
      }
    })

    it('renews every page with the tag at each revalidateTag, by one request', async () => {
      for (const _round of [1, 2]) {
        const news = `${site.shop.requests + 1}`
        await revalidate({ tag: 'news' })
        expect([await visit('/news'), await visit('/digest')]).toEqual([{ news }, { news }])
      }
    })

    it('shows new data straight after a server action', async () => {
      const page = await site.browser.newPage()
      await page.goto(`${site.url}/news`)
      for (const _round of [1, 2]) {
        const before = Number(await page.textContent('#news'))
        await page.click('button')
        await expect.poll(async () => +(await page.textContent('#news'))).toBeGreaterThan(before)
      }
      await page.close()
    })

    it('retries at the server while it regenerates a page, and then recovers', async () => {
      // Next drops the signal from this fetch, so a signal alone would not stop its memoisation.
      const before = hits('/live?for=ticker')
      await sleep(1100)
      site.shop.down = true
      const { ticker } = await visit('/ticker')
      await expect.poll(() => hits('/live?for=ticker')).toBe(before + 3)
      site.shop.down = false
      await expect.poll(async () => +(await visit('/ticker')).ticker).toBeGreaterThan(+ticker)
    })
  })

  describe('dynamic routes', () => {
    it('sends a no-store call once for each render', async () => {
      const visits = await Promise.all([visit('/live'), visit('/live'), visit('/live')])
      for (const { header, footer } of visits) expect(header).toBe(footer)
      expect(new Set(visits.map(({ header }) => header)).size).toBe(3)
      expect(hits('/live?for=live')).toBe(3)
    })

    it.each(['on', 'off'])('retries at the server with time limits %s', async (limits) => {
      const { first } = await visit(`/attempts?limits=${limits}&fail=2`)
      expect(first).toMatch(/^\d+$/)
      expect(hits(`/live?limits=${limits}&fail=2`)).toBe(3)
    })

    it.each([
      ['off', 1],
      ['on', 2],
    ])('with time limits %s, sends a repeated call %i times', async (limits, count) => {
      await visit(`/attempts?limits=${limits}`)
      expect(hits(`/live?limits=${limits}&fail=0`)).toBe(count)
    })

    it("returns the kit's response from a route handler", async () => {
      const response = await fetch(`${site.url}/api/products`)
      expect(await response.json()).toMatchObject([{ id: 1 }, { id: 2 }])
    })

    it('retries in a client component', async () => {
      expect((await visit('/stock')).stock).toMatch(/^\d+$/)
      expect(hits('/live?for=stock&fail=1')).toBe(2)
    })
  })

  describe('100 visitors at once', () => {
    const crowd = (prefix) => Array.from({ length: 100 }, (_, index) => `${prefix}${index}`)
    // Chromium opens six connections to a host, so the crowd comes through fetch.
    async function account(name) {
      const headers = { cookie: `session=${name}` }
      return outputsOf(await (await fetch(`${site.url}/account`, { headers })).text())
    }

    async function accountInChromium(name) {
      const page = await site.browser.newPage()
      await page.context().addCookies([{ name: 'session', value: name, url: site.url }])
      await page.goto(`${site.url}/account`)
      const html = await page.content()
      await page.close()
      return outputsOf(html)
    }

    it('shows each their own data, first from the shop and then from the cache', async () => {
      const { news } = await visit('/news')
      const [names, browsing] = [crowd('visitor'), ['first', 'second', 'third']]
      const everyone = [...names, ...browsing]
      for (const _round of [1, 2]) {
        const pages = await Promise.all([...names.map(account), ...browsing.map(accountInChromium)])
        expect(pages).toEqual(everyone.map((name) => ({ header: name, footer: name, news })))
        const asked = site.shop.log.filter(({ url }) => url === '/me').map(({ visitor }) => visitor)
        expect(asked.sort()).toEqual(everyone.toSorted())
      }
    })

    // Last, because it leaves the circuit open.
    it("shares one breaker, which hides neither the kit's cache nor Next's", async () => {
      const { news } = await visit('/news')
      const health = async () => (await fetch(`${site.url}/api/health`)).json()
      expect(await health()).toEqual([])
      site.shop.down = true
      // Each of these visits has a hit in Next's cache too, which must not pass for a recovery.
      expect((await account('early')).header).toBe('failed')
      expect((await account('late')).header).toBe('paused')
      expect(await health()).toEqual(['open'])

      const before = site.shop.requests
      const pages = await Promise.all(crowd('newcomer').map(account))
      expect(pages).toEqual(Array(100).fill({ header: 'paused', footer: 'paused', news }))
      expect(await account('visitor7')).toEqual({ header: 'visitor7', footer: 'visitor7', news })
      expect(site.shop.requests).toBe(before)
    })
  })
})
