import { type Faults, SHOP_ORIGIN } from '../shop/api'
import type { Repeat } from './run'

/** A config, and the settings under which it has something to show. */
export interface Example {
  title: string
  config: string
  repeat?: Repeat
  faults?: Partial<Faults>
}

/** A new visitor starts with the first. */
export const EXAMPLES: [Example, ...Example[]] = [
  {
    title: 'Retry and transform',
    faults: { failureRate: 0.4 },
    config: `baseUrl: ${SHOP_ORIGIN}
timeout: 1s
retry: { retries: 4, delay: 150ms }
requests:
  inStock:
    path: /products
    transform:
      - select: data
      - filter: { field: stock, op: gt, value: 0 }
      - sort: [{ field: price, order: desc }]
      - coerce: { price: { expr: /100, format: "%.2f" } }
`,
  },
  {
    title: 'Cache and joined calls',
    repeat: 'together',
    config: `# Three calls share one request. Run again for cache hits.
baseUrl: ${SHOP_ORIGIN}
cache: 30s
dedupe: true
requests:
  product:
    path: /products/:id
    pathParams: { id: 4 }
`,
  },
  {
    title: 'Timeouts',
    faults: { latency: 600 },
    config: `# Bring the latency under 300 ms to let an attempt through.
baseUrl: ${SHOP_ORIGIN}
timeout: 300ms
retry: { retries: 2, delay: 100ms }
requests:
  products:
    path: /products
    transform:
      - select: data
`,
  },
  {
    title: 'Circuit breaker',
    repeat: 'series',
    faults: { outage: true },
    config: `# End the outage, wait 3 seconds and run again to close it.
baseUrl: ${SHOP_ORIGIN}
circuitBreaker: { threshold: 3, reset: 3s }
requests:
  product:
    path: /products/1
`,
  },
  {
    title: 'Pages',
    config: `baseUrl: ${SHOP_ORIGIN}
requests:
  catalogue:
    path: /products
    paginate: { by: page, items: data, pageSize: 5 }
    transform:
      - pick: [name, category]
      - sort: [category, name]
`,
  },
  {
    title: 'Auth and variables',
    config: `# Type any TOKEN below. It is neither kept nor shared.
baseUrl: ${SHOP_ORIGIN}
auth: { type: bearer, token: "\${env.TOKEN}" }
requests:
  account:
    path: /account
    transform:
      - flatten: true
  order:
    method: POST
    path: /orders
    body: { product: 4, note: "\${env.NOTE:Ring twice}" }
`,
  },
]
