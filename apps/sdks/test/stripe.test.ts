import { CircuitOpenError } from '@kit/circuit-breaker'
import { NetworkError } from '@kit/core'
import { recommended } from '@kit/preset'
import { TimeoutError } from '@kit/timeout'
import Stripe from 'stripe'
import { describe, expect, it } from 'vitest'
import { hang, rejection, serve } from '#test'
import { createStripe } from '../src/stripe'
import { bases } from './support/bases'
import { pause, skippingBackoff, until } from './support/clock'
import { cut, json, stall } from './support/replies'

const KEY = 'sk_test_mock'
const FAILURE = { error: { type: 'api_error', message: 'Down' } }
const configFor = (url) => ({ host: '127.0.0.1', port: new URL(url).port, protocol: 'http' })
const keysOf = (requests) => new Set(requests.map(({ headers }) => headers['idempotency-key']))
const reset = (req) => req.socket.resetAndDestroy()

describe.each(bases)('on %s', (_name, base) => {
  async function start(answer, config = {}) {
    const server = await serve(answer)
    const clock = skippingBackoff(base)
    const stripe = createStripe(KEY, { ...configFor(server.url), ...config }, clock.client)
    return { ...server, ...clock, create: () => stripe.customers.create({ name: 'Zoë' }) }
  }

  it('repeats a write past a reset and a 500 with one key and one body', async () => {
    const { create, finish, requests } = await start((req, res, { number }) => {
      if (number === 1) reset(req)
      else if (number === 2) json(res, FAILURE, 500)
      else json(res, { id: 'cus_1' })
    })
    expect(await finish(create())).toMatchObject({ id: 'cus_1' })
    expect(requests.map(({ body }) => body)).toEqual(Array(3).fill('name=Zo%C3%AB'))
    expect([...keysOf(requests)]).toEqual([expect.any(String)])
  })

  it.each([
    [500, {}, 3],
    [500, { 'stripe-should-retry': 'false' }, 1],
    [429, {}, 1],
    [429, { 'stripe-should-retry': 'true' }, 3],
  ])('leaves a %i with %o to the SDK', async (statusCode, headers, count) => {
    const { create, finish, requests } = await start((_req, res) =>
      json(res, FAILURE, statusCode, headers),
    )
    expect(await rejection(finish(create()))).toMatchObject({ statusCode })
    expect(requests).toHaveLength(count)
  })

  it('would repeat a write against Stripe-Should-Retry under plain recommended()', async () => {
    const { url, requests } = await serve((_req, res) =>
      json(res, FAILURE, 500, { 'stripe-should-retry': 'false' }),
    )
    const httpClient = Stripe.createFetchHttpClient(base.extend(recommended()))
    await rejection(new Stripe(KEY, { ...configFor(url), httpClient }).customers.create())
    expect(requests).toHaveLength(2)
  })

  it('does not retry a closed connection with maxNetworkRetries: 0', async () => {
    const { create, finish, requests } = await start(reset, { maxNetworkRetries: 0 })
    const error = await rejection(finish(create()))
    expect(error).toBeInstanceOf(Stripe.errors.StripeConnectionError)
    expect(error.detail).toBeInstanceOf(NetworkError)
    expect(requests).toHaveLength(1)
  })

  it('gives an open circuit as the detail', async () => {
    const { create, finish, requests } = await start((_req, res) => json(res, FAILURE, 503))
    await rejection(finish(create()))
    expect((await rejection(finish(create()))).detail).toBeInstanceOf(CircuitOpenError)
    expect(requests).toHaveLength(5)
  })

  it('retries after 30 seconds with the same key, and gives the timeout as the detail', async () => {
    const { create, advance, requests } = await start(hang, { maxNetworkRetries: 1 })
    const failure = rejection(create())
    for (const count of [1, 2]) {
      await until(() => requests.length === count)
      await advance(31_000)
    }
    expect((await failure).detail).toBeInstanceOf(TimeoutError)
    expect(keysOf(requests).size).toBe(1)
    await until(() => requests.every(({ closed }) => closed))
  })

  it("hides a hanging server from the circuit if the SDK's timeout is the shorter", async () => {
    const { create, advance, requests } = await start(hang, { maxNetworkRetries: 0, timeout: 1000 })
    for (const count of [1, 2, 3, 4, 5, 6, 7]) {
      const failure = rejection(create())
      await until(() => requests.length === count)
      await advance(1000)
      expect((await failure).detail).toMatchObject({ code: 'ETIMEDOUT' })
    }
  })

  it('fails on a body that is cut, with no retry', async () => {
    const { create, finish, requests } = await start(cut)
    expect(await rejection(finish(create()))).toBeInstanceOf(Stripe.errors.StripeConnectionError)
    expect(requests).toHaveLength(1)
  })

  it('ends a body that stalls', async () => {
    const { create, advance, requests } = await start(stall)
    const failure = rejection(create())
    await until(() => requests.length)
    await pause(200)
    await advance(30_000)
    expect(await failure).toBeInstanceOf(Stripe.errors.StripeConnectionError)
    expect((await failure).detail.exception).toBeInstanceOf(TimeoutError)
    await until(() => requests[0].closed)
  })
})

it("retries a closed connection with maxNetworkRetries: 0 on Stripe's default client", async () => {
  const { url, requests } = await serve(reset)
  await rejection(new Stripe(KEY, { ...configFor(url), maxNetworkRetries: 0 }).customers.create())
  expect(requests).toHaveLength(2)
})
