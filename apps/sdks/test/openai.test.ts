import { CircuitOpenError } from '@kit/circuit-breaker'
import { NetworkError } from '@kit/core'
import { recommended } from '@kit/preset'
import { TimeoutError } from '@kit/timeout'
import OpenAI from 'openai'
import { describe, expect, it } from 'vitest'
import { hang, refusing, rejection, serve } from '#test'
import { createOpenAI } from '../src/openai'
import { bases } from './support/bases'
import { pause, skippingBackoff, stopClock, until } from './support/clock'
import { json, stall } from './support/replies'

const QUESTION = { model: 'mock', messages: [{ role: 'user', content: 'Hi' }] }
const event = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`

describe.each(bases)('on %s', (_name, base) => {
  async function start(answer, clock = skippingBackoff(base)) {
    const server = await serve(answer)
    const options = { apiKey: 'key', baseURL: `${server.url}/v1` }
    const openai = createOpenAI(options, clock.client)
    const plain = new OpenAI({ ...options, fetch: clock.client.extend(recommended()) })
    const ask = (options) => openai.chat.completions.create(QUESTION, options)
    return { ...server, ...clock, openai, plain, ask }
  }

  describe('retries', () => {
    it('multiply under plain recommended()', async () => {
      const { url, requests } = await serve((_req, res) =>
        json(res, {}, 429, { 'retry-after-ms': '1' }),
      )
      const openai = new OpenAI({ apiKey: 'key', baseURL: url, fetch: base.extend(recommended()) })
      await rejection(openai.chat.completions.create(QUESTION))
      expect(requests).toHaveLength(6)
    })

    it.each([
      [429, {}, 3],
      [500, {}, 3],
      [500, { 'x-should-retry': 'false' }, 1],
      [400, { 'x-should-retry': 'true' }, 3],
    ])("are the SDK's alone after a %i with %o", async (status, headers, count) => {
      const { ask, finish, requests } = await start((_req, res) => json(res, {}, status, headers))
      expect(await rejection(finish(ask()))).toMatchObject({ status })
      expect(requests).toHaveLength(count)
    })

    it('stop reaching the server once the circuit opens', async () => {
      const { ask, finish, requests } = await start((_req, res) => json(res, {}, 503))
      await rejection(finish(ask()))
      const error = await rejection(finish(ask()))
      expect(error).toBeInstanceOf(OpenAI.APIConnectionError)
      expect(error.cause).toBeInstanceOf(CircuitOpenError)
      expect(requests).toHaveLength(5)
    })
  })

  it('gives a NetworkError as the cause', async () => {
    const openai = createOpenAI({ apiKey: 'key', baseURL: (await refusing()).url }, base)
    const error = await rejection(openai.models.list({ maxRetries: 0 }))
    expect(error.cause).toBeInstanceOf(NetworkError)
  })

  describe('a completion that is not streamed', () => {
    it('may take minutes', async () => {
      let reply
      const { ask, advance, requests } = await start((_req, res) => {
        reply = res
      })
      const call = ask()
      await until(() => reply)
      await advance(200_000)
      json(reply, { id: 'slow' })
      expect(await call).toEqual({ id: 'slow' })
      expect(requests).toHaveLength(1)
    })

    it('is cut at 10 seconds and sent three times under plain recommended()', async () => {
      const { plain, advance, requests } = await start(hang)
      const failure = rejection(plain.chat.completions.create(QUESTION))
      for (const count of [1, 2, 3]) {
        await until(() => requests.length === count)
        await advance(11_000)
      }
      expect(await failure).toBeInstanceOf(OpenAI.APIConnectionTimeoutError)
    })

    it.each([
      ["the kit's limit", {}, 240_000],
      ["the SDK's shorter limit", { timeout: 5000 }, 5000],
    ])("ends in the SDK's timeout error at %s", async (_limit, options, ms) => {
      const { ask, advance, requests } = await start(hang)
      const failure = rejection(ask({ ...options, maxRetries: 0 }))
      await until(() => requests.length)
      await advance(ms)
      expect(await failure).toBeInstanceOf(OpenAI.APIConnectionTimeoutError)
      expect((await failure).cause).toBeUndefined()
      await until(() => requests[0].closed)
    })

    it("ends in the kit's TimeoutError if its body stalls", async () => {
      const { ask, advance } = await start(stall)
      const call = ask()
      await call.asResponse()
      const failure = rejection(call)
      await pause()
      await advance(240_000)
      expect(await failure).toBeInstanceOf(TimeoutError)
    })
  })

  describe('a stream', () => {
    async function open(which = 'openai', options = {}) {
      let reply
      const answer = (_req, res) => {
        reply = res.writeHead(200, { 'content-type': 'text/event-stream' })
        reply.write(event('first'))
      }
      const started = await start(answer, { client: base, advance: stopClock() })
      const body = { ...QUESTION, stream: true }
      const stream = await started[which].chat.completions.create(body, options)
      return { ...started, stream, reply }
    }

    it.each([
      ['the recipe', 'openai'],
      ['plain recommended()', 'plain'],
    ])('outlasts every limit of %s while it flows', async (_setup, which) => {
      const { stream, reply, advance, requests } = await open(which)
      const chunks = stream[Symbol.asyncIterator]()
      await chunks.next()
      for (const word of 'one two three four five'.split(' ')) {
        const next = chunks.next()
        await pause(5)
        await advance(50_000)
        reply.write(event(word))
        expect((await next).value.choices[0].delta.content).toBe(word)
      }
      reply.end('data: [DONE]\n\n')
      expect((await chunks.next()).done).toBe(true)
      expect(requests).toHaveLength(1)
    })

    it('fails with a TimeoutError after a minute of silence', async () => {
      const { stream, advance, requests } = await open()
      const chunks = stream[Symbol.asyncIterator]()
      await chunks.next()
      const failure = rejection(chunks.next())
      await pause()
      await advance(60_000)
      expect(await failure).toBeInstanceOf(TimeoutError)
      expect(await failure).toMatchObject({ kind: 'idle' })
      await until(() => requests[0].closed)
      expect(requests).toHaveLength(1)
    })

    it("counts a gateway's keep-alive comments as flow", async () => {
      const { stream, reply, advance } = await open()
      const chunks = stream[Symbol.asyncIterator]()
      await chunks.next()
      const next = chunks.next()
      for (let round = 0; round < 2; round++) {
        reply.write(': waiting\n\n')
        await pause(150)
        await advance(50_000)
      }
      reply.write(event('late'))
      expect((await next).done).toBe(false)
    })

    it('closes its connection on a break', async () => {
      const { stream, requests } = await open()
      for await (const _chunk of stream) break
      await until(() => requests[0].closed)
    })

    it('closes its connection on an abort, and the loop ends quietly', async () => {
      const controller = new AbortController()
      const { stream, requests } = await open('openai', { signal: controller.signal })
      for await (const _chunk of stream) pause(5).then(() => controller.abort())
      await until(() => requests[0].closed)
    })

    it('closes its connection on an abort before the first read', async () => {
      const { stream, requests } = await open()
      stream.controller.abort()
      await until(() => requests[0].closed)
      expect((await stream[Symbol.asyncIterator]().next()).done).toBe(true)
    })

    it('closes its connection on an abort between two reads', async () => {
      const { stream, requests } = await open()
      await stream[Symbol.asyncIterator]().next()
      stream.controller.abort()
      await until(() => requests[0].closed)
    })
  })
})
