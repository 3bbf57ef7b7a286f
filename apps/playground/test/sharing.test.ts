import { gunzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { serve } from '#test'
import { chromiumIsMissing } from '../../../test/support/chromium'
import { toFragment } from '../src/model/link'
import { usePlayground } from './page'

describe.skipIf(chromiumIsMissing())('keeping and sharing', () => {
  const visit = usePlayground()
  const serveAnyOrigin = () =>
    serve((_req, res) => res.writeHead(200, { 'access-control-allow-origin': '*' }).end('{}'))

  test('keeps and shares the config, and never a variable', async () => {
    const { page, example, run, text, shows } = await visit()
    await example('Auth and variables')
    await shows('#problems').toContain('TOKEN is not set')
    await page.getByLabel('Variable TOKEN').pressSequentially('s3cret')
    expect(await run()).toBe('Done')
    expect(await page.textContent('#preview')).toContain('authorization: ***')
    await page.click('#share')
    const link = await page.getByLabel('Link to this config').inputValue()
    const config = `${gunzipSync(Buffer.from(link.split('#v1.')[1], 'base64url'))}`
    expect(config).toContain('env.TOKEN')
    expect(config).not.toContain('s3cret')
    const stored = await page.evaluate(() => Object.values({ ...localStorage, ...sessionStorage }))
    expect(stored.map((value) => JSON.parse(value))).toEqual([{ version: 1, config }])
    await page.reload()
    expect(await text('.cm-content')).toContain('env.TOKEN')
    expect(await page.getByLabel('Variable TOKEN').inputValue()).toBe('')
  })

  test('a link sends nothing until it is run, and inherits no typed value', async () => {
    const server = await serveAnyOrigin()
    const { page, example, run, shows, text } = await visit()
    await example('Auth and variables')
    await page.getByLabel('Variable TOKEN').fill('s3cret')
    const config = `baseUrl: ${server.url}\nrequests: { a: { path: "/a?t=\${env.TOKEN:none}" } }`
    await page.goto(page.url() + (await toFragment(config)))
    await shows('#notice').toContain('came from a link')
    expect(await text('#destinations')).toContain(server.url)
    expect(server.requests).toEqual([])
    await run()
    expect(server.requests.map(({ url }) => url)).toEqual(['/a?t=none'])
    await page.getByText('Back to my config').click()
    await shows('.cm-content').toContain('/account')
  })

  test('names every origin, even a token URL or one that is written as a secret', async () => {
    const [tokens, other] = [await serveAnyOrigin(), await serveAnyOrigin()]
    const config = JSON.stringify({
      baseUrl: 'https://shop.example',
      auth: {
        type: 'oauth2',
        tokenUrl: `${tokens.url}/t`,
        clientId: 'a',
        clientSecret: tokens.url,
      },
      requests: { a: { path: '/account' }, b: { path: `${other.url}/b` } },
    })
    const { page } = await visit(await toFragment(config))
    await expect
      .poll(() => page.locator('#destinations b').allInnerTexts())
      .toEqual([tokens.url, 'the built-in API', other.url])
    expect([...tokens.requests, ...other.requests]).toEqual([])
  })

  test('does not follow a next page to an origin that it has not named', async () => {
    const other = await serveAnyOrigin()
    const server = await serve((_req, res) => {
      res.setHeader('access-control-allow-origin', '*')
      res.setHeader('access-control-expose-headers', 'link')
      res.setHeader('link', `<${other.url}/2>; rel="next"`).end('[1]')
    })
    const { write, run } = await visit()
    await write(`baseUrl: ${server.url}\nrequests: { a: { path: /1, paginate: { by: link } } }`)
    expect(await run()).toBe('Failed')
    expect([server.requests.length, other.requests.length]).toEqual([1, 0])
  })

  test('says so when a link or the saved config is damaged, and still works', async () => {
    const { page, shows, text } = await visit('#v1.H4sIAAAA')
    await shows('#notice').toContain('This link is damaged')
    expect(await text('.cm-content')).toContain('inStock')
    for (const stored of ['{', '{"version":2,"config":""}']) {
      await page.evaluate((value) => localStorage.setItem('kit-playground', value), stored)
      await page.goto(page.url().split('#')[0])
      await shows('#notice').toContain('The saved config cannot be read')
      expect(await page.isEnabled('#run')).toBe(true)
    }
  })
})
