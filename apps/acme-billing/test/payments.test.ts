import { expect, it } from 'vitest'
import { serve } from '../../../test/support/server'
import { createPayments } from '../src/payments'

it("repeats a payment past the preset's one retry, under one key and one request ID", async () => {
  const { url, requests } = await serve((_req, res, { number }) =>
    res.writeHead(number < 4 ? 503 : 201).end(),
  )
  const response = await createPayments(url, () => 'token')('/payments', { method: 'POST' })
  expect(response.status).toBe(201)
  for (const name of ['idempotency-key', 'x-request-id']) {
    expect(requests.map(({ headers }) => headers[name])).toEqual(
      Array(4).fill(requests[0].headers[name] ?? 'missing'),
    )
  }
})
