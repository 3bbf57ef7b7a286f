import { ConfigError, createRunner } from '@kit/config-loader'
import { createRunner as inBrowser } from '@kit/config-loader/browser'
import { createClient } from '@kit/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { serve } from '#test'
import { one } from './setup'

/** A config whose proxy is a plain server, which sees the whole URL of each request. */
async function proxied() {
  const [origin, proxy] = [await serve(), await serve((_req, res) => res.end('by proxy'))]
  return { config: one({}, { baseUrl: origin.url, proxy: proxy.url }), origin, proxy }
}

it('honours the keys when it is given no client, until it is closed', async () => {
  const { config, origin, proxy } = await proxied()
  const runner = createRunner({ config })
  expect(await runner.run('it')).toBe('by proxy')
  expect(proxy.requests[0].url).toBe(`${origin.url}/items`)
  await runner.close()
  await expect(runner.run('it')).rejects.toThrow('closed')
})

it("refuses a client of the caller's own, until told whose fetch handler to use", async () => {
  const { config, proxy } = await proxied()
  const client = createClient({ headers: { 'x-own': 'yes' } })
  expect(() => createRunner({ config, client })).toThrow(/^proxy: .*wrapFetch.*overlays/)
  expect(() => createRunner({ config, client, wrapFetch() {} })).toThrow('must return')
  expect(await createRunner({ config, client, overlays: [{ proxy: false }] }).run('it')).toBe('ok')
  expect(await createRunner({ config, client, wrapFetch: (send) => send }).run('it')).toBe(
    'by proxy',
  )
  expect(proxy.requests).toMatchObject([{ headers: { 'x-own': 'yes' } }])
})

it.each([
  ['proxy', 'env'],
  ['tls', '{ ca: ca.pem }'],
  ['cookies', 'true'],
])('refuses %s in a browser, unless it is off', (key, value) => {
  const config = `baseUrl: /api\nrequests: { it: { path: /it } }\n${key}: ${value}`
  expect(() => inBrowser({ config })).toThrow(`3:1: ${key}: This needs Node`)
  expect(inBrowser({ config, overlays: [{ [key]: false }] }).warnings).toEqual([])
})

it('needs @kit/node only for a config with the keys, and says so', async () => {
  vi.doMock('@kit/node', () => Promise.reject(new Error('Not installed')))
  onTestFinished(() => vi.doUnmock('@kit/node'))
  const { config, origin } = await proxied()
  const error = await createRunner({ config })
    .run('it')
    .catch((thrown) => thrown)
  expect(error).toBeInstanceOf(ConfigError)
  expect(error.message).toMatch(/^proxy: This needs @kit\/node/)
  expect(origin.requests).toEqual([])
  expect(await createRunner({ config: { ...config, proxy: false } }).run('it')).toBe('ok')
})

it('forgets the oldest cookie past 3,000', async () => {
  const { url, requests } = await serve((req, res, { number }) => {
    const names = Array.from({ length: 100 }, (_, index) => `${number}-${index}`)
    if (req.url === '/items')
      res.setHeader(
        'set-cookie',
        names.map((name) => `c=${name}; Path=/${name}`),
      )
    res.end()
  })
  const runner = createRunner({ config: one({}, { baseUrl: url, cookies: true }) })
  for (let round = 0; round < 31; round++) await runner.run('it')
  for (const path of ['/1-99', '/2-0']) await runner.run('it', { path })
  expect(requests.slice(-2).map(({ headers }) => headers.cookie)).toEqual([undefined, 'c=2-0'])
  expect(runner.redact('31-99')).toBe('***')
})
