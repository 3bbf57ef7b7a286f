import { describe, expect, test } from 'vitest'
import { serve } from '#test'
import { chromiumIsMissing } from '../../../test/support/chromium'
import { usePlayground } from './page'

describe.skipIf(chromiumIsMissing())('running a config', () => {
  const visit = usePlayground()

  test('works offline, and shows retries, each step, a table and JSON', async () => {
    const { page, run, rig, text, stories } = await visit()
    await page.context().setOffline(true)
    await rig([0])
    expect(await run()).toBe('Done')
    await stories().toEqual([expect.stringMatching(/^503 → wait \d+ ms → 200$/)])
    expect(await text('tbody tr:first-child')).toMatch(/Wool blanket\s+home\s+89.00/)
    expect(await page.locator('tbody tr').count()).toBe(9)
    await page.getByLabel('1 select').check()
    expect(await page.locator('tbody tr').count()).toBe(12)
    await page.getByLabel('JSON', { exact: true }).check()
    expect(JSON.parse(await text('#output'))[0]).toMatchObject({ name: 'Desk lamp', price: 3900 })
  })

  test('draws joined calls, cache hits, timeouts and pages, and takes path params', async () => {
    const { page, example, run, text, stories } = await visit()
    await example('Cache and joined calls')
    await page.getByLabel('Path :id').fill('2')
    await run()
    expect(await text('#output')).toContain('Notebook')
    await run()
    const joined = expect.stringContaining('joined another call')
    await stories().toEqual([
      '200 · cache miss',
      joined,
      joined,
      'cache hit',
      'cache hit',
      'cache hit',
    ])

    await example('Timeouts')
    await page.fill('#latency', '2000')
    expect(await run()).toBe('Failed')
    await stories().toEqual([expect.stringMatching(/^(timeout → wait \d+ ms → ){2}timeout/)])

    await example('Pages')
    await run()
    await stories().toEqual(['200', '200', '200'])
  })

  test('follows a circuit from open through half-open to closed', async () => {
    const { page, example, write, run, shows, stories } = await visit()
    await page.clock.install()
    await example('Circuit breaker')
    await write(
      'baseUrl: https://shop.example\ncircuitBreaker: { threshold: 3, reset: 1m }\nrequests: { a: { path: /products } }',
    )
    await run()
    await shows('#circuits').toContain('Circuit open')
    await stories().toContain('network error · opened the circuit')
    await shows('.call:first-child').toMatch(/nothing sent\s+circuit open/)
    await page.clock.fastForward(61_000)
    await shows('#circuits').toContain('half-open')
    await page.uncheck('#outage')
    expect(await run()).toBe('Done')
    await stories().toContain('200 · closed the circuit')
    await shows('#circuits').toBe('')
  })

  test('marks a fault at its line, and does not run', async () => {
    const { page, write, shows, text } = await visit()
    await write('baseUrl: https://shop.example\nrequests:\n  a:\n    path: /a\n    timeout: soon')
    await shows('#problems').toMatch(/^Line 5: requests.a.timeout/)
    expect(await text('.cm-lintRange-error')).toBe('soon')
    expect(await page.isDisabled('#run')).toBe(true)
  })

  test('does not run a config whose proxy it would go around', async () => {
    const { page, write, shows } = await visit()
    await write('baseUrl: https://shop.example\nproxy: env\nrequests: { a: { path: /a } }')
    await shows('#problems').toMatch(/^Line 2: proxy: This needs Node/)
    expect(await page.isDisabled('#run')).toBe(true)
  })

  test('calls a URL that the user enters, shows HTML as text, and can be stopped', async () => {
    const html = '<img src=x onerror=alert(1)>'
    const server = await serve((req, res) => {
      res.setHeader('access-control-allow-origin', '*')
      if (req.url === '/rows') res.end(JSON.stringify([{ [html]: html }]))
    })
    const { page, write, run, text, shows } = await visit()
    await write(
      'baseUrl: https://shop.example\nrequests: { rows: { path: /rows }, hang: { path: /hang } }',
    )
    await page.fill('#base-url', server.url)
    expect(await text('#destinations')).toContain(server.url)
    await run()
    expect([await text('th'), await text('td')]).toEqual([html, html])
    expect(await page.locator('#output img').count()).toBe(0)

    await page.selectOption('#request', 'hang')
    await page.click('#run')
    await expect.poll(() => server.requests.length).toBe(2)
    await page.click('#stop')
    await shows('#status').toBe('Stopped')
    await expect.poll(() => server.requests[1].closed).toBe(true)
  })

  test('is usable by keyboard', async () => {
    const { page, rig, shows } = await visit()
    await rig([])
    const reached = []
    for (let presses = 0; presses < 7; presses++) {
      await page.keyboard.press('Tab')
      reached.push(
        await page.evaluate(() => document.activeElement.id || document.activeElement.role),
      )
    }
    expect(reached).toEqual([
      'share',
      'examples',
      'textbox',
      'request',
      'repeat',
      'base-url',
      'run',
    ])
    // There is nothing to undo yet, so the example must still be there to run.
    await page.locator('.cm-content').press('ControlOrMeta+z')
    await page.locator('.cm-content').press('Control+Enter')
    await shows('#status').toBe('Done')
    await page.getByLabel('4 coerce').press('ArrowLeft')
    await shows('tbody tr:first-child').toContain('8900')
  })

  test('fits wide and narrow screens, light and dark', async () => {
    const { page, run, rig, shows } = await visit()
    for (const rolls of [[], [0], [0, 0.5, 0, 0.5]]) {
      await rig(rolls)
      await run()
    }
    await shows('.call:first-child .badge').toBe('200')
    const backgrounds = new Set()
    for (const width of [1280, 360]) {
      for (const colorScheme of ['light', 'dark']) {
        await page.setViewportSize({ width, height: 800 })
        await page.emulateMedia({ colorScheme })
        await page.locator('h1').click()
        await page.screenshot({ path: `.screenshots/${width}-${colorScheme}.png`, fullPage: true })
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
        backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor))
      }
    }
    expect(backgrounds.size).toBe(2)
  })
})
