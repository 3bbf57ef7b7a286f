import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { chromiumIsMissing, launchChromium } from '../../../test/support/chromium'
import { newVisitor, outputOf, startSite } from './site'

describe.skipIf(chromiumIsMissing())('in Chromium', () => {
  let site
  let browser
  let page
  let fetched = []
  let errors = []

  beforeAll(async () => {
    site = await startSite()
    browser = await launchChromium(chromium)
    page = await browser.newPage()
    page.on('request', (request) => {
      if (request.resourceType() === 'fetch') fetched.push(request.url())
    })
    page.on('pageerror', (error) => errors.push(error))
  })
  afterAll(() => Promise.all([browser?.close(), site?.close()]))

  const signIn = (value) => page.context().addCookies([{ name: 'session', value, url: site.url }])
  const shown = () => page.textContent('output')

  /** Opens a page as a new visitor, and waits until it has hydrated. */
  async function visit(path) {
    const visitor = newVisitor()
    await signIn(visitor)
    fetched = []
    errors = []
    const html = await (await page.goto(site.url + path)).text()
    await page.waitForSelector('[data-hydrated=true]')
    expect(errors).toEqual([])
    const sent = site.shop.log.filter((entry) => entry.visitor === visitor)
    return { visitor, html, sent, rendered: outputOf(html), hydrated: await shown() }
  }

  /** Visits a page that must hydrate from what it carries, after `requests` to the shop. */
  async function expectQuietHydration(path, requests) {
    const result = await visit(path)
    expect(fetched).toEqual([])
    expect(result.hydrated).toBe(result.rendered)
    expect(result.sent).toHaveLength(requests)
    expect(result.html).not.toContain('"status":503')
    return result
  }

  describe.each(['client', 'api'])('reading through the %s', (read) => {
    it.each([
      ['single', 1],
      ['relative', 2],
      ['retried', 3],
      ['inspected', 2],
      ['deduped', 1],
      ['joinedLate', 1],
      ['cached', 1],
      ['sameHeader', 1],
    ])('hydrates the %s case with no second fetch', async (name, requests) => {
      const path = `/cases/${name}?read=${read}`
      const { visitor, hydrated } = await expectQuietHydration(path, requests)
      for (const answer of [JSON.parse(hydrated)].flat()) expect(answer.visitor).toBe(visitor)
    })

    it.each([
      ['empty', 'null'],
      ['missing', 'No such id'],
      ['posted', '"productId":1'],
    ])('hydrates the %s case with no second fetch', async (name, text) => {
      const { hydrated } = await expectQuietHydration(`/cases/${name}?read=${read}`, 1)
      expect(hydrated).toContain(text)
    })

    it('hydrates from an entry that an earlier visitor cached', async () => {
      const path = `/cases/shared?read=${read}&run=${read}`
      const first = await expectQuietHydration(path, 1)
      expect((await expectQuietHydration(path, 0)).hydrated).toBe(first.hydrated)
    })

    it('without forLoad, keeps a discarded 503 out of the page', async () => {
      const { html } = await visit(`/cases/retried?read=${read}&bare`)
      expect(html.match(/"status":\d+,"statusText"/g)).toEqual(['"status":200,"statusText"'])
    })
  })

  it.each(['text', 'arrayBuffer'])('hydrates from a body read with %s()', async (name) => {
    const { visitor, hydrated } = await expectQuietHydration(`/cases/${name}`, 1)
    expect(hydrated).toContain(visitor)
  })

  it.each([
    ['a body read with blob()', 'blob'],
    ['a body read from a clone', 'clone'],
    ['a header that differs in the browser', 'ownHeader'],
    ['`hydration: false`', 'optedOut'],
  ])('fetches again after %s', async (_, name) => {
    await visit(`/cases/${name}`)
    expect(fetched).toEqual([`${site.shop.url}/live`])
  })

  it('fetches again for a request ID, without forLoad', async () => {
    await visit('/cases/relative?bare')
    expect(fetched).toEqual([`${site.url}/api/me?fail=1&run=`])
  })

  it('hydrates the front page, then navigates with the same client', async () => {
    const { visitor, hydrated } = await expectQuietHydration('/', 1)
    expect(hydrated).toBe('Red mug, Red bowl, Red plate')
    await page.click('text=Account')
    await expect.poll(shown, { timeout: 20_000 }).toContain(visitor)
    expect(fetched.toSorted()).toEqual([`${site.shop.url}/me`, `${site.shop.url}/news`])
  })

  it("asks the shop again on invalidate(), though the page's copy is within its max-age", async () => {
    await visit('/account')
    expect(fetched).toEqual([])
    const successor = newVisitor()
    await signIn(successor)
    // The browser's own HTTP cache may hold an earlier test's answer.
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache')
    await page.click('text=Refresh')
    await expect.poll(shown, { timeout: 20_000 }).toContain(successor)
  })
})
