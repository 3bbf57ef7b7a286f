import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { startShop } from 'demo/shop'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll } from 'vitest'
import { launchChromium } from '../../../test/support/chromium'

const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next')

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
    const env = {
      ...process.env,
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_PUBLIC_SHOP_URL: site.shop.url,
    } as const
    // Next's data cache outlives a build, and an earlier shop may have had the same port.
    rmSync(`${cwd}/.next`, { recursive: true, force: true })
    await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd, env })
    server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], { cwd, env })
    site.url = await addressOf(server)
    site.browser = await launchChromium(chromium)
  })

  afterAll(async () => {
    await site.browser?.close()
    if (server?.kill('SIGKILL')) await once(server, 'exit')
    await site.shop?.close()
  })

  return site
}

/** The text of each `<output>` in a page, by its id. */
export function outputsOf(html) {
  const matches = [...html.matchAll(/<output id="(\w+)">(.*?)<\/output>/g)]
  return Object.fromEntries(matches.map(([, id, text]) => [id, text]))
}

function addressOf(server) {
  return new Promise<string>((resolve, reject) => {
    let output = ''
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const [, url] = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(output) ?? []
        if (url) resolve(url)
      })
    }
    server.on('exit', () => reject(new Error(`next start ended:\n${output}`)))
  })
}
