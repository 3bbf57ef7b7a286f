import { gzipSync } from 'node:zlib'
import { BodyLimitError, createClient, KitError, release } from '@kit/core'
import { timeout } from '@kit/timeout'
import { InvalidStepsError, TransformError, transforms } from '@kit/transforms'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { deferred, handlers, hang, rejection, serve } from '#test'

const JSON_TYPE = { 'content-type': 'application/json' }
const STEPS = [{ omit: ['secret'] }]
const BODY = '{"id":1,"secret":2}'
const reply =
  (body, headers = JSON_TYPE, status = 200) =>
  (_req, res) =>
    res.writeHead(status, headers).end(body)
const neverEnds = (headers) => (_req, res) => res.writeHead(200, headers).write(BODY)

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function setUp(answer, ...plugins) {
    const { url, requests } = await serve(answer)
    const client = createClient({
      baseUrl: url,
      fetchHandler,
      plugins: [transforms(STEPS), ...plugins],
    })
    return {
      client,
      url,
      requests,
      closed: () => vi.waitFor(() => expect(requests[0].closed).toBe(true), 4000),
    }
  }

  it('transforms a compressed reply and keeps its facts', async () => {
    const headers = {
      'content-type': 'application/vnd.api+json',
      'content-encoding': 'gzip',
      etag: 'a',
    }
    const { client, url } = await setUp(reply(gzipSync(`\ufeff${BODY}`), headers, 201))
    const response = await client('/a')
    expect(await response.text()).toBe('{"id":1}')
    expect([response.status, response.url, response.headers.get('etag')]).toEqual([
      201,
      `${url}/a`,
      'a',
    ])
    expect(response.headers.has('content-encoding')).toBe(false)
  })

  it('honours the charset and corrects the headers', async () => {
    const headers = { 'content-type': 'application/json; charset=iso-8859-1', 'content-length': 3 }
    const { client } = await setUp(reply(Buffer.from('"é"', 'latin1'), headers))
    const response = await client('/')
    expect(await response.json()).toBe('é')
    expect(response.headers.get('content-type')).toBe('application/json; charset=utf-8')
    expect(response.headers.has('content-length')).toBe(false)
  })

  it('refuses bytes that are not in the charset', async () => {
    const { client } = await setUp(reply(Buffer.from('"é"', 'latin1')))
    await expect((await client('/')).json()).rejects.toThrow('Reply is not valid text (UTF-8')
  })

  it('keeps the digits of big integers', async () => {
    const { client } = await setUp(
      reply('{"id":1234567890123456789,"__proto__":[-9007199254740993],"secret":2}'),
    )
    expect(await (await client('/')).text()).toBe(
      '{"id":1234567890123456789,"__proto__":[-9007199254740993]}',
    )
  })

  it.each([
    ['an error', reply(BODY, JSON_TYPE, 404), BODY],
    ['a range', reply(BODY, JSON_TYPE, 206), BODY],
    ['text', reply(BODY, { 'content-type': 'text/plain' }), BODY],
    ['an empty 200', reply(''), ''],
    ['a 204', reply('', JSON_TYPE, 204), ''],
  ])('leaves %s as it is', async (_kind, answer, text) => {
    const { client } = await setUp(answer)
    expect(await (await client('/')).text()).toBe(text)
  })

  it('takes steps for one call, and checks them before it sends', async () => {
    const { client, requests } = await setUp(reply(BODY))
    await expect(client('/', { transforms: [{ pick: 1 }] })).rejects.toThrow(InvalidStepsError)
    expect(requests).toEqual([])
    expect(await (await client('/', { transforms: [{ select: 'secret' }] })).text()).toBe('2')
    expect(await (await client('/', { transforms: false })).text()).toBe(BODY)
  })

  it.each(['application/json', 'application/x-ndjson', 'text/event-stream'])(
    'does not wait for an endless %s body',
    async (type) => {
      const { client, closed } = await setUp(neverEnds({ 'content-type': type }))
      release(await client('/'))
      await closed()
    },
  )

  it('stops reading past maxBytes', async () => {
    const { client, closed } = await setUp(
      neverEnds(JSON_TYPE),
      transforms(STEPS, { maxBytes: 10 }),
    )
    await expect((await client('/')).json()).rejects.toThrow(BodyLimitError)
    await closed()
  })

  it('times out on a body that stalls', async () => {
    const { client, closed } = await setUp(neverEnds(JSON_TYPE), timeout(1000))
    expect((await rejection(client('/').then((response) => response.json()))).name).toBe(
      'TimeoutError',
    )
    await closed()
  })

  it('fails the read with an error that is both a TransformError and a KitError', async () => {
    const { client, url } = await setUp(reply('[{"n":"x"}]'))
    const response = await client('/a?key=1', { transforms: [{ coerce: { n: 'number' } }] })
    const error = await rejection(response.json())
    expect(error).toBeInstanceOf(TransformError)
    expect(error).toBeInstanceOf(KitError)
    expect(error).toMatchObject({ step: 1, row: 1, field: 'n' })
    expect(error.message).toBe(`Step 1 (coerce), row 1, field "n": expected a number: GET ${url}/a`)
  })

  it('never hands on a JSON reply that it could not transform', async () => {
    const { client } = await setUp(reply(`${BODY}!`))
    await expect((await client('/')).text()).rejects.toThrow('Reply cannot be read as JSON')
  })

  it('ends the wait for a middleware on abort', async () => {
    const called = deferred()
    const stall = (_data, { request }) => hang(called.resolve(request.method))
    const { client } = await setUp(
      reply(BODY),
      transforms([{ middleware: 'stall' }], { middleware: { stall } }),
    )
    const controller = new AbortController()
    const read = rejection((await client('/', { signal: controller.signal })).json())
    expect(await called.promise).toBe('GET')
    controller.abort('stop')
    expect(await read).toBe('stop')
  })
})

it('works where responses have no body stream', async () => {
  const descriptor = Object.getOwnPropertyDescriptor(Response.prototype, 'body')
  onTestFinished(() => void Object.defineProperty(Response.prototype, 'body', descriptor))
  delete Response.prototype.body
  const fetchHandler = async () => new Response(BODY, { headers: JSON_TYPE })
  const client = createClient({ fetchHandler, plugins: [transforms(STEPS)] })
  expect(await (await client('/')).text()).toBe('{"id":1}')
})

it('checks its steps and options when it is made', () => {
  expect(() => transforms([{ limit: 'x' }])).toThrow(InvalidStepsError)
  expect(() => transforms([], { maxBytes: 0 })).toThrow('maxBytes')
  expect(() => transforms([], { middleware: new Map() })).toThrow('middleware must be')
})
