// Before its first upload, openai fetches `data:,` to learn which `Response` class the fetch uses.
import { apiKey, bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { failover } from '@kit/failover'
import { rateLimit } from '@kit/limit'
import { recommended } from '@kit/preset'
import { logger, tracing } from '@kit/telemetry'
import OpenAI, { toFile } from 'openai'
import { fetch as undiciFetch } from 'undici'
import { describe, expect, it, vi } from 'vitest'
import { refusing, rejection, serve } from '#test'
import { createOpenAI } from '../src/openai'
import { bases } from './support/bases'
import { json } from './support/replies'

const CONTENT = '{"prompt":"déjà vu ✓"}\n'.repeat(20_000)

async function upload(openai) {
  const file = await toFile(Buffer.from(CONTENT), 'train.jsonl')
  return openai.files.create({ file, purpose: 'fine-tune' })
}

async function fileIn({ body, headers }) {
  const form = await new Response(body, { headers }).formData()
  return form.get('file').text()
}

const accept = (_req, res) => json(res, { id: 'file-1' })

describe.each(bases)('on %s', (_name, base) => {
  it('arrives whole under every plugin, after a probe that succeeds', async () => {
    const { url, requests } = await serve(accept)
    const { url: dead } = await refusing()
    const log = vi.fn()
    const span = { setAttributes() {}, setStatus() {}, end: vi.fn(), spanContext: () => ({}) }
    const api = { trace: { getTracer: () => ({ startSpan: () => span }) } }
    const plugins = [
      bearer({ token: 'gateway' }),
      cache(),
      failover({ baseUrls: [dead, url] }),
      rateLimit({ limit: 100 }),
      logger({ log }),
      tracing({ api }),
    ]
    const client = base.extend({ baseUrl: dead, plugins })
    await upload(createOpenAI({ apiKey: 'key', baseURL: dead, maxRetries: 0 }, client))
    expect(requests).toHaveLength(1)
    expect(await fileIn(requests[0])).toBe(CONTENT)
    expect(log.mock.calls.map(([record]) => [record.url, record.status])).toEqual([
      ['data:REDACTED', 200],
      [`${dead}/files`, 200],
    ])
    expect(span.end).toHaveBeenCalledTimes(3)
  })

  it('arrives whole again when the SDK retries', async () => {
    const { url, requests } = await serve((req, res, { number }) =>
      number === 1 ? json(res, {}, 500, { 'retry-after-ms': '1' }) : accept(req, res),
    )
    await upload(createOpenAI({ apiKey: 'key', baseURL: url }, base))
    expect(await Promise.all(requests.map(fileIn))).toEqual([CONTENT, CONTENT])
  })

  it('neither refuses the probe nor adds a key to it', async () => {
    const plugins = [apiKey({ in: 'query', value: 'secret' })]
    const client = base.extend(recommended()).extend({ plugins })
    expect(await (await client('data:,')).text()).toBe('')
  })

  it('spends no permit on the probe', async () => {
    const { url, requests } = await serve(accept)
    const plugins = [rateLimit({ limit: 1, interval: 60_000, maxQueue: 0, key: () => 'openai' })]
    await upload(
      createOpenAI({ apiKey: 'key', baseURL: url, maxRetries: 0 }, base.extend({ plugins })),
    )
    expect(requests).toHaveLength(1)
  })

  it("does not take the probe for a sign of the server's health", async () => {
    const { url } = await serve((_req, res) => json(res, {}, 503))
    const fetch = base.extend({ plugins: [circuitBreaker({ threshold: 2, key: () => 'openai' })] })
    const openai = new OpenAI({ apiKey: 'key', baseURL: url, maxRetries: 0, fetch })
    await rejection(openai.models.list())
    await rejection(upload(openai))
    expect(fetch.circuit.state('openai')).toBe('open')
  })
})

it("needs `Response` on the fetch to get past the probe with undici's fetch", async () => {
  const { url, requests } = await serve(accept)
  const options = { apiKey: 'key', baseURL: url }
  const client = () => createClient({ fetchHandler: undiciFetch })
  const error = await rejection(upload(new OpenAI({ ...options, fetch: client() })))
  expect(error.message).toContain('does not support file uploads')
  await upload(new OpenAI({ ...options, fetch: Object.assign(client(), { Response }) }))
  expect(await fileIn(requests[0])).toBe(CONTENT)
})
