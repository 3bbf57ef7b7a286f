import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { newVisitor, startSite } from './site'

let site
beforeAll(async () => {
  site = await startSite()
})
afterAll(() => site?.close())

const sentBy = (visitor) => site.shop.log.filter((entry) => entry.visitor === visitor)
const result = async (path) => JSON.parse((await site.render(path, newVisitor())).output)

it('forwards the cookie and retries a 503 in a server load', async () => {
  const visitor = newVisitor()
  const { output } = await site.render('/server?fail=1', visitor)
  expect(output).toBe(`${visitor} ${visitor} ${visitor}`)
  expect(sentBy(visitor)).toHaveLength(2)
})

it('lets a redirect from handleFetch out of a server load', async () => {
  expect((await site.render('/server')).status).toBe(303)
})

it.each(['client', 'api'])('does not retry a redirect met through the %s', async (read) => {
  expect((await site.render(`/cases/signedOut?read=${read}&run=${read}`)).status).toBe(303)
  expect(site.shop.log.filter(({ url }) => url === `/me?run=${read}`)).toHaveLength(1)
})

describe.each(['forLoad', 'bare'])("under SvelteKit's proxy (%s)", (mode) => {
  it('reads a header that `get` refuses', async () => {
    expect(await result(`/cases/headers?${mode}`)).toEqual({ got: 'throws', read: true, has: true })
  })

  it("leaves SvelteKit's own rules for bodies as they are", async () => {
    expect(await result(`/cases/bodyThenJson?${mode}`)).toBe('TypeError')
    expect(await result(`/cases/emptyText?${mode}`)).toBe('undefined')
  })

  it.each(['client', 'api'])('times out a stalled body read by the %s', async (read) => {
    expect(await result(`/cases/stalled?read=${read}&${mode}`)).toBe('TimeoutError')
  })

  it('refuses a bad header without repeating it', async () => {
    expect(await result(`/cases/badHeader?${mode}`)).toBe(
      'TypeError: Header x-key has a line break or NUL',
    )
  })
})

describe('100 visitors at once', () => {
  it.each([
    ['a server load', '/server?delay=50'],
    ['a universal load', '/cases/cached'],
    ['@kit/api', '/account'],
  ])('each see only their own data through %s', async (_, path) => {
    const visitors = Array.from({ length: 100 }, newVisitor)
    const pages = await Promise.all(visitors.map((visitor) => site.render(path, visitor)))
    for (const [index, visitor] of visitors.entries()) {
      const { html, output } = pages[index]
      // @kit/api's reads are copied into the page as base64.
      const copies = [...html.matchAll(/data-b64.*?"body":"(.*?)"/g)].map(([, body]) => atob(body))
      expect(output).toContain(visitor)
      expect(visitors.filter((name) => (html + copies).includes(name))).toEqual([visitor])
      expect(sentBy(visitor).filter(({ url }) => url.startsWith('/me'))).toHaveLength(1)
    }
  })

  it('are spared a dead shop by the breaker that earlier visitors opened', async ({
    onTestFinished,
  }) => {
    const own = await startSite()
    onTestFinished(own.close)
    own.shop.down = true
    for (let count = 0; count < 2; count++) await own.render('/server', newVisitor())
    expect(own.shop.requests).toBe(5)

    const visits = Array.from({ length: 100 }, () => own.render('/server', newVisitor()))
    for (const { html } of await Promise.all(visits)) expect(html).toContain('CircuitOpenError')
    // On a slow machine the circuit may have let a probe through.
    expect(own.shop.requests).toBeLessThan(10)
  })
})
