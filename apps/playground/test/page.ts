import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../../test/support/chromium'

/** Serves the built page for one suite, and gives what opens it as a new visitor. */
export function usePlayground() {
  let server
  let browser
  beforeAll(async () => {
    const root = fileURLToPath(new URL('..', import.meta.url))
    server = await preview({ root, logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } })
    browser = await launchChromium(chromium)
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return async function visit(fragment = '', options = {}) {
    const page = await browser.newPage(options)
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await page.goto(server.resolvedUrls.local[0] + fragment)
    // biome-ignore lint/performance/useDomNodeTextContent: the tests are about what is rendered
    const text = (selector) => page.locator(selector).innerText()
    return {
      page,
      text,
      shows: (selector) => expect.poll(() => text(selector)),
      stories: () =>
        expect.poll(async () => (await page.locator('.story').allInnerTexts()).reverse()),
      example: (title) => page.selectOption('#examples', title),
      async write(config) {
        await page.locator('.cm-content').press('ControlOrMeta+a')
        await page.keyboard.insertText(config)
      },
      async run() {
        await page.locator('#run').press('Enter')
        await expect.poll(() => text('#status')).toMatch(/Done|Failed/)
        return text('#status')
      },
      /** Decides which of the next requests fail: a roll of 0 fails, and later ones succeed. */
      rig: (rolls) =>
        page.evaluate((left) => {
          Math.random = () => left.shift() ?? 0.99
        }, rolls),
    }
  }
}
