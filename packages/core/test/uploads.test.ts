import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, NetworkError } from '@kit/core'
import { anonymous } from '@kit/core/plugin'
import { retry } from '@kit/retry'
import PipedForm from 'form-data'
import nodeFetch from 'node-fetch'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const FILE = import.meta.filename
const bytes = (text) => new TextEncoder().encode(text)
const put = (client, url, body, init) => client(url, { method: 'PUT', body, ...init })

async function* generate(...chunks) {
  yield* chunks
}

async function formOf({ headers, body }) {
  return new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData()
}

/** A client that would retry, and whose circuit opens at the first failure of the upstream. */
function touchyClient(fetchHandler) {
  const onRetry = vi.fn()
  const plugins = [retry({ delay: 0 }), circuitBreaker({ threshold: 1 })]
  const client = createClient({ fetchHandler, plugins, hooks: { onRetry } })
  return async function refusal(url, body, init) {
    const error = await rejection(put(client, url, body, init))
    expect(error).not.toBeInstanceOf(NetworkError)
    expect([onRetry.mock.calls, client.circuit.state(url)]).toEqual([[], 'closed'])
    return error
  }
}

describe("a stream, on Node's fetch and without duplex", () => {
  it.each([
    ['web stream', () => new Blob(['a', 'b']).stream()],
    ['Node stream', () => Readable.from([bytes('a'), bytes('b')])],
    ['generator', () => generate(bytes('a'), 'b')],
    ['generator of wider numbers', () => generate(new Uint16Array(bytes('ab').buffer))],
    ['Node stream with an empty chunk', () => Readable.from([bytes('a'), bytes(''), bytes('b')])],
    ['generator with an empty chunk', () => generate('', 'a', '', 'b')],
  ])('uploads a %s', async (_kind, make) => {
    const { url, requests } = await serve()
    await put(createClient(), url, make())
    expect(requests[0].body).toBe('ab')
  })

  it('sends an iterable again if it can begin again', async () => {
    const { url, requests } = await serve()
    const body = { [Symbol.asyncIterator]: () => generate('a') }
    await put(createClient(), url, body)
    await put(createClient(), url, body)
    expect(requests.map((seen) => seen.body)).toEqual(['a', 'a'])
  })

  it("rejects with a generator's own error", async () => {
    const { url } = await serve()
    const mine = new Error('mine')
    async function* failing() {
      yield 'a'
      throw mine
    }
    expect(await touchyClient(fetch)(url, failing())).toBe(mine)
  })

  it('refuses a web stream that has been read and released', async () => {
    const { url } = await serve()
    const body = new Blob(['a']).stream()
    const reader = body.getReader()
    await reader.read()
    reader.releaseLock()
    expect(await touchyClient(fetch)(url, body)).toBeInstanceOf(TypeError)
  })

  it.each([
    ['keepalive', () => generate('a'), { keepalive: true }, /keepalive/],
    ['no-cors', () => generate('a'), { method: 'POST', mode: 'no-cors' }, /mode/],
    ['chunks that are objects', () => Readable.from([{ a: 1 }]), {}, /must be text or bytes/],
    ['chunks that are lists', () => Readable.from([['1', '2']]), {}, /must be text or bytes/],
    ['shared memory', () => new Uint8Array(new SharedArrayBuffer(1)), {}, /Shared/],
    ['a dispatcher of the wrong kind', () => 'a', { dispatcher: {} }, /dispatch/],
    ['transfer-encoding', () => 'a', { headers: { 'transfer-encoding': 'chunked' } }, /transfer/],
    ['expect', () => 'a', { headers: { expect: '100-continue' } }, /expect/],
    ['a control code in a header', () => 'a', { headers: { note: 'a\x01' } }, /note/],
  ])('does not blame the network for %s', async (_what, make, init, message) => {
    const { url } = await serve()
    expect((await touchyClient(fetch)(url, make(), init)).message).toMatch(message)
  })
})

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const client = createClient({ fetchHandler, headers: { 'content-type': 'application/json' } })

  it('sends every part of the form-data package, under its boundary', async () => {
    const { url, requests } = await serve()
    const form = new PipedForm()
    form.append('empty', '')
    form.append('file', createReadStream(FILE, { highWaterMark: 256 }))
    form.append('note', 'é')
    await put(client, url, form)
    const received = await formOf(requests[0])
    expect([received.get('empty'), received.get('note')]).toEqual(['', 'é'])
    expect(await received.get('file').text()).toBe(await readFile(FILE, 'utf8'))
  })

  it("gives the form-data package its length, and the caller's type for its boundary", async () => {
    const { url, requests } = await serve()
    const form = new PipedForm()
    form.append('note', 'é')
    const type = `multipart/related; boundary=${form.getBoundary()}`
    await put(client, url, form, { headers: { 'content-type': type } })
    const { headers, body } = requests[0]
    expect(headers).toMatchObject({
      'content-type': type,
      'content-length': `${Buffer.byteLength(body)}`,
    })
  })

  it.each([
    ['a Node stream', () => Readable.from([bytes('a')])],
    [
      'a form',
      () => {
        const form = new PipedForm()
        form.append('a', '1')
        return form
      },
    ],
  ])('refuses %s that has been sent before', async (_kind, make) => {
    const { url, requests } = await serve()
    const body = make()
    await put(client, url, body)
    expect((await touchyClient(fetchHandler)(url, body)).message).toMatch('already been read')
    expect(requests).toHaveLength(1)
  })

  it('refuses a stream that has ended and is still open, as a parsed request is', async () => {
    const { url } = await serve()
    const body = Readable.from([bytes('a')], { autoDestroy: false })
    await once(body.resume(), 'end')
    expect((await touchyClient(fetchHandler)(url, body)).message).toMatch('already been read')
  })

  it('rejects with the error of a file that is missing', async () => {
    const { url } = await serve()
    const error = await touchyClient(fetchHandler)(url, createReadStream(`${FILE}.missing`))
    expect(error.code).toBe('ENOENT')
  })

  it('still makes a NetworkError of a connection that breaks during an upload', async () => {
    const server = createServer((req) => req.once('data', () => req.socket.resetAndDestroy()))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => server.close())
    const endless = new Readable({ read: () => setImmediate(() => endless.push('chunk')) })
    onTestFinished(() => endless.destroy())
    const error = await rejection(put(client, `http://127.0.0.1:${server.address().port}`, endless))
    expect(error).toBeInstanceOf(NetworkError)
  })

  it.each([
    ['an object', { secret: 'SECRET' }],
    ['a frozen object', Object.freeze({ secret: 'SECRET' })],
    ['an object with no prototype', Object.create(null)],
    ['an object with a field named pipe', { pipe: 'copper' }],
    ['an array', [1, 2]],
    ['a Map', new Map()],
    ['a promise', Promise.resolve('a')],
    ['a function', () => 'SECRET'],
  ])('refuses %s, and sends nothing', async (_kind, body) => {
    const { url, requests } = await serve()
    const error = await touchyClient(fetchHandler)(url, body)
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toMatch(/^The body would be sent as \[object \w+\]\. Pass text or bytes/)
    expect([requests, Object.getOwnPropertySymbols(body).includes(Symbol.toPrimitive)]).toEqual([
      [],
      false,
    ])
  })

  it('sends the text of an object that has one', async () => {
    const { url, requests } = await serve()
    await put(client, url, { toString: () => '<a/>' })
    expect(requests[0].body).toBe('<a/>')
  })
})

it("rejects with the error of a missing file in a form, on Node's fetch", async () => {
  const { url } = await serve()
  const form = new PipedForm()
  form.append('file', createReadStream(`${FILE}.missing`))
  expect((await touchyClient(fetch)(url, form)).code).toBe('ENOENT')
})

it.each([
  ['itself', nodeFetch],
  ['declared anonymous', anonymous(nodeFetch)],
])('refuses a web stream that node-fetch, %s, would send as text', async (_how, fetchHandler) => {
  const { url, requests } = await serve()
  const error = await touchyClient(fetchHandler)(url, new Blob(['a']).stream())
  expect([error.message, requests]).toEqual([expect.stringContaining('ReadableStream'), []])
})

it('lets a wrapper log a form as text, and sends the form once', async () => {
  const { url, requests } = await serve()
  const lines = []
  const fetchHandler = (target, init) => {
    const sent = fetch(target, init)
    lines.push(`${init.body}`)
    return sent
  }
  const body = new FormData()
  body.set('a', '1')
  await put(createClient({ fetchHandler }), url, body)
  expect([lines, requests.length]).toEqual([['[object FormData]'], 1])
  expect((await formOf(requests[0])).get('a')).toBe('1')
})

it('never sends a form again because it was logged after its answer', async () => {
  const { url, requests } = await serve()
  const handlers = {
    async fetch(target, init) {
      const response = await fetch(target, init)
      return Object.assign(response, { logged: `${init.body}` })
    },
  }
  const response = await put(createClient({ fetchHandler: handlers.fetch }), url, new FormData())
  expect([response.logged, requests.length]).toEqual(['[object FormData]', 1])
})

it('sends a frozen Blob', async () => {
  const { url, requests } = await serve()
  await put(createClient(), url, Object.freeze(new Blob(['a'])))
  expect(requests[0].body).toBe('a')
})

it('lets a handler encode an object itself', async () => {
  const { url, requests } = await serve()
  const fetchHandler = (target, init) => fetch(target, { ...init, body: JSON.stringify(init.body) })
  await put(createClient({ fetchHandler }), url, { a: 1 })
  expect(requests[0].body).toBe('{"a":1}')
})
