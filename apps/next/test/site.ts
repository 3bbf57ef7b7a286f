import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { startShop } from 'demo/shop'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll } from 'vitest'
import { launchChromium } from '../../../test/support/chromium'
import { outputsOf, startNext } from './server'

/** Builds the app in `folder` for production, and serves it and a shop for the current suite. */
export function useSite(folder) {
  const cwd = fileURLToPath(new URL(`../${folder}`, import.meta.url))
  let server

  const site = {
    shop: undefined,
    browser: undefined,
    url: '',
    built: (file) => JSON.parse(readFileSync(`${cwd}/.next/${file}`, 'utf8')),
    /** How many requests for `url` have reached the shop. */
    hits: (url) => site.shop.log.filter((entry) => entry.url === url).length,

    /** Opens `path` in Chromium, and gives the text of each `<output>` by its id. */
    async visit(path) {
      const page = await site.browser.newPage()
      try {
        await page.goto(site.url + path)
        await page.waitForSelector('output', { state: 'attached' })
        return outputsOf(await page.content())
      } finally {
        await page.close()
      }
    },

    async revalidate(what) {
      const body = JSON.stringify(what)
      const { status } = await fetch(`${site.url}/api/revalidate`, { method: 'POST', body })
      if (status !== 204) throw new Error(`Revalidation answered ${status}`)
    },
  }

  beforeAll(async () => {
    site.shop = await startShop()
    server = await startNext(cwd, site.shop.url)
    site.url = server.url
    site.browser = await launchChromium(chromium)
  })

  afterAll(async () => {
    await site.browser?.close()
    await server?.stop()
    await site.shop?.close()
  })

  return site
}
