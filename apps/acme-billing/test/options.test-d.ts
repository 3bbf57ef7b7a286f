import { createPayments } from '../src/payments'

const payments = createPayments('/', () => 'token')
payments('/x', { tenant: 'a', deadline: 5, dedupe: false })
// @ts-expect-error: only the storefront added a cache
payments('/x', { caching: false })
