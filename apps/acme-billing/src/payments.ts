import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { type AcmeOptions, acme } from 'acme-http'

/** Writes money, so it replaces the preset's retry with one that makes writes safe to repeat. */
export const createPayments = (baseUrl: string, token: AcmeOptions['token']) =>
  createClient(acme({ service: 'billing', token })).extend({
    baseUrl,
    throwOnHttpError: true,
    plugins: [retry({ retries: 4, delay: 50, idempotencyKey: true })],
  })
