/** Something for sale. */
export interface Product {
  id: number
  name: string
  cents: number
}

/** A purchase. Two orders with one `reference` are one purchase made twice. */
export interface Order {
  id: number
  productId: number
  quantity: number
  /** The buyer's own label, if any. */
  reference?: string | undefined
}

export interface StoreRequest {
  method: string
  path: string
  query: URLSearchParams
  body: string
  idempotencyKey: string | undefined
}

export interface StoreReply {
  status: number
  json: unknown
  cacheControl?: string
}

const MAX_ORDERS = 100_000

const PRODUCTS: readonly Product[] = ['Red', 'Green', 'Blue', 'White']
  .flatMap((colour) =>
    ['mug', 'bowl', 'plate', 'jug', 'teapot', 'vase'].map((item) => `${colour} ${item}`),
  )
  .map((name, index) => ({ id: index + 1, name, cents: 500 + index * 75 }))

export function refusal(status: number, error: string): StoreReply {
  return { status, json: { error } }
}

/** The whole list, or with a `limit` one page of it. */
function pageOf(list: readonly unknown[], query: URLSearchParams): StoreReply {
  if (!query.has('limit')) return { status: 200, json: list }
  const limit = Number(query.get('limit'))
  const page = Number(query.get('page') ?? 1)
  if (![limit, page].every((count) => Number.isInteger(count) && count >= 1))
    return refusal(400, 'limit and page must be 1 or more')
  return { status: 200, json: list.slice((page - 1) * limit, page * limit) }
}

/** The shop as it behaves when nothing goes wrong. */
export function createStore(): { orders: Order[]; handle(request: StoreRequest): StoreReply } {
  const orders: Order[] = []
  const byKey = new Map<string, { body: string; order: Order }>()

  function placeOrder({ body, idempotencyKey }: StoreRequest): StoreReply {
    const earlier = idempotencyKey ? byKey.get(idempotencyKey) : undefined
    if (earlier) {
      return earlier.body === body
        ? { status: 201, json: earlier.order }
        : refusal(422, 'This Idempotency-Key belongs to another order')
    }
    let fields: Omit<Order, 'id'>
    try {
      fields = Object(JSON.parse(body))
    } catch {
      return refusal(400, 'The body must be JSON')
    }
    const { productId, quantity = 1, reference } = fields
    if (!PRODUCTS.some(({ id }) => id === productId)) return refusal(422, 'Unknown productId')
    if (!Number.isInteger(quantity) || quantity < 1)
      return refusal(422, 'quantity must be 1 or more')
    if (typeof (reference ?? '') !== 'string') return refusal(422, 'reference must be text')
    if (orders.length >= MAX_ORDERS) return refusal(507, `The shop holds ${MAX_ORDERS} orders`)

    const order = { id: orders.length + 1, productId, quantity, reference }
    orders.push(order)
    if (idempotencyKey) byKey.set(idempotencyKey, { body, order })
    return { status: 201, json: order }
  }

  function handle(request: StoreRequest): StoreReply {
    const { method, path } = request
    const [, kind, id] = /^\/(products|orders)(?:\/(\d+))?$/.exec(path) ?? []
    if (!kind) return refusal(404, 'No such path')
    if (method === 'POST' && path === '/orders') return placeOrder(request)
    if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'Method not allowed')
    const list = kind === 'products' ? PRODUCTS : orders
    if (!id) return pageOf(list, request.query)
    const json = list[Number(id) - 1]
    return json ? { status: 200, json } : refusal(404, 'No such id')
  }

  return { orders, handle }
}
