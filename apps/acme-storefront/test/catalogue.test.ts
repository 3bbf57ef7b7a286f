import { expect, it } from 'vitest'
import { serve } from '../../../test/support/server'
import { createCatalogue } from '../src/catalogue'

it("sends the company's headers and caches for each tenant", async () => {
  const { url, requests } = await serve((req, res) => res.end(req.headers['x-tenant']))
  const catalogue = createCatalogue(url, () => 'token')
  const answers = []
  for (const tenant of [undefined, 'other', undefined, 'other']) {
    answers.push(await (await catalogue('/products', { tenant })).text())
  }
  expect(answers).toEqual(['acme', 'other', 'acme', 'other'])
  expect(requests).toHaveLength(2)
  expect(requests[0].headers).toMatchObject({
    'x-caller': 'storefront',
    authorization: 'Bearer token',
  })
})
