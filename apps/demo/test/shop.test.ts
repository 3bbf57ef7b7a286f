import { startShop } from 'demo/shop'
import { expect, it, onTestFinished } from 'vitest'

async function open(options) {
  const shop = await startShop(options)
  onTestFinished(shop.close)
  return shop
}

const order = (shop, body, headers) =>
  fetch(`${shop.url}/orders`, { method: 'POST', body, headers })

it('serves products and orders', async () => {
  const shop = await open()
  const get = async (path) => (await fetch(shop.url + path)).json()
  expect(await get('/products?page=1')).toHaveLength(24)
  expect(await get('/products/1')).toEqual({ id: 1, name: 'Red mug', cents: 500 })
  expect((await order(shop, '{"productId":2}')).status).toBe(201)
  expect(await get('/orders/1')).toEqual({ id: 1, productId: 2, quantity: 1 })
  expect((await fetch(`${shop.url}/products/25`)).status).toBe(404)
  expect(shop.requests).toBe(5)
})

it('gives a list in pages when asked for a limit', async () => {
  const shop = await open()
  const get = (query) => fetch(`${shop.url}/products?${query}`)
  const ids = async (query) => (await (await get(query)).json()).map(({ id }) => id)
  expect(await ids('limit=2')).toEqual([1, 2])
  expect(await ids('limit=10&page=3')).toEqual([21, 22, 23, 24])
  expect(await ids('limit=10&page=4')).toEqual([])
  expect((await get('limit=10&page=0')).status).toBe(400)
})

it('takes a token until it expires, and lets only products be cached', async () => {
  const shop = await open({ needsToken: true, maxAge: 60 })
  const { token } = await (await fetch(`${shop.url}/token`, { method: 'POST' })).json()
  const get = (path) => fetch(shop.url + path, { headers: { authorization: `Bearer ${token}` } })
  expect((await fetch(`${shop.url}/products`)).status).toBe(401)
  expect((await get('/products')).headers.get('cache-control')).toBe('private, max-age=60')
  expect((await get('/orders')).headers.get('cache-control')).toBeNull()
  shop.expireTokens()
  expect((await get('/products')).status).toBe(401)
})

it('writes an order once for each Idempotency-Key, and every time without one', async () => {
  const shop = await open()
  const key = { 'idempotency-key': 'a' }
  for (const headers of [key, key, {}, {}]) await order(shop, '{"productId":1}', headers)
  expect(shop.orders).toHaveLength(3)
  expect((await order(shop, '{"productId":2}', key)).status).toBe(422)
})

it.each([
  [400, '{'],
  [422, 'null'],
  [422, '{"productId":99}'],
  [422, '{"productId":1,"quantity":0}'],
  [422, '{"productId":1,"reference":{}}'],
  [413, ' '.repeat(16 * 1024 + 1)],
])('refuses a bad order with a %d (%#)', async (status, body) => {
  const shop = await open()
  expect((await order(shop, body)).status).toBe(status)
  expect(shop.orders).toEqual([])
})

it('deals a request the same fault whatever the order of arrival', async () => {
  const ids = Array.from({ length: 24 }, (_, index) => index + 1)
  async function outcomes(seed, sequence) {
    const shop = await open({ seed, faultRate: 0.5 })
    const seen = {}
    for (const id of sequence) {
      seen[id] = await fetch(`${shop.url}/products/${id}`).then(
        ({ status }) => status,
        () => 'reset',
      )
    }
    return seen
  }
  const forwards = await outcomes(1, ids)
  expect(await outcomes(1, ids.toReversed())).toEqual(forwards)
  expect(await outcomes(2, ids)).not.toEqual(forwards)
})
