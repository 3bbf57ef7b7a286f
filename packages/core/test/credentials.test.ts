import { isCredential } from '@kit/core'
import { expect, it } from 'vitest'

it.each(['authorization', 'cookie', 'x-api-key', 'apiKey', 'access_token', 'X-Amz-Signature'])(
  'takes %s for a credential',
  (name) => expect(isCredential(name)).toBe(true),
)

it.each(['accept', 'idempotency-key', 'keywords', 'author', 'sortKey', 'x-tenant'])(
  'takes %s for one only when a plugin says so',
  (name) => expect([isCredential(name), isCredential(name, [name])]).toEqual([false, true]),
)
