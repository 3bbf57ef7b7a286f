import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { type AcmeOptions, acme } from 'acme-http'

/** Reads a lot and can bear old data, so it adds a cache. */
export const createCatalogue = (baseUrl: string, token: AcmeOptions['token']) =>
  createClient(acme({ service: 'storefront', token })).extend({
    baseUrl,
    plugins: [cache({ ttl: 60_000 })],
  })
