import { CircuitOpenError, circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { expect, it } from 'vitest'
import { enterNextRender, rejection } from '#test'

const CACHED = [
  { next: { revalidate: 60 } },
  { next: { revalidate: false } },
  { cache: 'force-cache' },
]

const setup = () =>
  createClient({
    baseUrl: 'https://api.example.com',
    fetchHandler: async (url) => new Response('', { status: url.endsWith('/hit') ? 200 : 503 }),
    plugins: [circuitBreaker({ threshold: 2 })],
  })

it.each(CACHED)('neither counts nor refuses %j in a Next render', async (init) => {
  const client = setup()
  enterNextRender()
  await client('/down')
  await client('/hit', init)
  await client('/down')
  expect(await rejection(client('/down'))).toBeInstanceOf(CircuitOpenError)
  expect((await client('/hit', init)).status).toBe(200)
})

it.each([
  ...CACHED.map((init) => [init, false]),
  [{ next: { revalidate: 0 } }, true],
  [{ next: { tags: ['a'] } }, true],
])('guards %j as usual (in a render: %s)', async (init, isInRender) => {
  const client = setup()
  if (isInRender) enterNextRender()
  await client('/down', init)
  await client('/down', init)
  expect(await rejection(client('/hit', init))).toBeInstanceOf(CircuitOpenError)
})
