import { chromium } from 'playwright-core'
import { launchChromium } from '../../../../test/support/chromium'

/** Opens hosts/page.html, and gives it the same face as a server from `startServer`. */
export async function startBrowser(origin) {
  const browser = await launchChromium(chromium)
  const page = await browser.newPage()
  const uncaught = []
  page.on('pageerror', (error) => uncaught.push(error.stack))
  await page.goto(`${origin}/hosts/page.html`)
  if (uncaught.length) throw new Error(uncaught.join('\n'))
  await page.evaluate(() => globalThis.ready)

  return {
    async get(path, query) {
      const { body, ...head } = await page.evaluate(
        async (url) => {
          const response = await fetch(url)
          const { status, headers } = response
          return { status, headers: [...headers], body: await response.text() }
        },
        `${path}?${new URLSearchParams(query)}`,
      )
      return new Response(body || null, head)
    },
    version: async () => `Chromium ${browser.version()}`,
    async run(query) {
      const outcome = await page.evaluate((given) => globalThis.runCase(given), query)
      return uncaught.splice(0).join('\n') || outcome
    },
    scripts: () =>
      page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name)),
    /** Opens another page from hosts/, and gives its global `outcome`. */
    async outcomeOf(file, query) {
      const other = await browser.newPage()
      await other.goto(`${origin}/hosts/${file}?${new URLSearchParams(query)}`)
      return other.evaluate(() => globalThis.outcome)
    },
    stop: () => browser.close(),
  }
}
