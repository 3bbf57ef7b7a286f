import { type FetchHandler, sleep } from '@kit/core'
import { PRODUCTS } from './products'

/** Requests to this reserved name are answered inside the page. */
export const SHOP_ORIGIN = 'https://shop.example'

const ROUTES = ['GET /products?page=1', 'GET /products/:id', 'GET /account', 'POST /orders']
const PAGE_SIZE = 5

/** How badly the built-in API behaves. */
export interface Faults {
  /** The share of requests that get a 503, from 0 to 1. */
  failureRate: number
  /** Milliseconds before each answer. */
  latency: number
  /** Every connection fails. */
  outage: boolean
}

/** A fetch handler that plays a small shop, and asks for the faults at each request. */
export function createShop(currentFaults: () => Faults): FetchHandler {
  return async function shop(url, init) {
    const { failureRate, latency, outage } = currentFaults()
    const request = new Request(url, init)
    await sleep(latency, init.signal ?? undefined)
    if (outage) throw new TypeError('The built-in API is down')
    return Math.random() < failureRate ? refuse(503, 'Try again later') : route(request)
  }
}

async function route(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url)
  const action = `${request.method} ${pathname}`
  if (action === 'GET /products') return listProducts(searchParams.get('page'))
  if (action.startsWith('GET /products/')) {
    const product = PRODUCTS.find(({ id }) => pathname === `/products/${id}`)
    return product ? Response.json(product) : refuse(404, 'No such product')
  }
  if (action === 'GET /account') {
    return request.headers.has('authorization')
      ? Response.json({ id: 7, plan: { name: 'team', seats: 12 }, orders: 31 })
      : refuse(401, 'Send an Authorization header. Any value will do')
  }
  if (action === 'POST /orders')
    return Response.json({ id: 1001, received: await request.text() }, { status: 201 })
  return refuse(404, `No such route. There are ${ROUTES.join(', ')}`)
}

function listProducts(page: string | null): Response {
  if (page !== null && !/^[1-9]\d*$/.test(page)) return refuse(400, 'page counts from 1')
  const end = Number(page) * PAGE_SIZE
  const data = page ? PRODUCTS.slice(end - PAGE_SIZE, end) : PRODUCTS
  return Response.json({ data, total: PRODUCTS.length })
}

function refuse(status: number, error: string): Response {
  return Response.json({ error }, { status })
}
