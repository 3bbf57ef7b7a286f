import { createCatalogue } from '../src/catalogue'

const catalogue = createCatalogue('/', () => 'token')
catalogue('/x', { tenant: 'a', retry: { retries: 1 }, timeout: 5, auth: false, caching: false })
catalogue.circuit.reset()
catalogue.cache.clear()
// @ts-expect-error: a tenant is text
catalogue('/x', { tenant: 1 })
// @ts-expect-error: retries is a number
catalogue('/x', { retry: { retries: '1' } })
