import { Readable } from 'node:stream'
import { createApi, operation } from '@kit/api'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import busboy from 'busboy'
import { describe, expect, it } from 'vitest'
import { handlers, serve } from '#test'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

async function received(definition, options, shared = {}) {
  const { url, requests } = await serve()
  const call = operation({ method: 'POST', path: '/', ...definition })
  await createApi({ baseUrl: url, ...shared, endpoints: { call } }).call(options)
  return { type: requests[0].headers['content-type'], body: requests[0].body }
}

function partsOf({ type, body }) {
  const parser = busboy({ headers: { 'content-type': type.replace(/\/\w+;/, '/form-data;') } })
  const parts = []
  parser.on('field', (name, value, { mimeType }) => parts.push([name, mimeType, value]))
  parser.on('file', (name, stream, { mimeType, filename }) => {
    const part = [name, mimeType, '', filename]
    parts.push(part)
    stream.on('data', (chunk) => {
      part[2] += chunk
    })
  })
  return new Promise((resolve, reject) =>
    parser
      .on('error', reject)
      .on('close', () => resolve(parts))
      .end(body),
  )
}

describe('a JSON body', () => {
  const contentType = 'application/merge-patch+json'

  it.each([{ a: null }, [1], 'text', '{"a":1}', '', 0, false, null])(
    'is the value %o',
    async (body) => {
      expect(await received({ contentType }, { body })).toEqual({
        type: contentType,
        body: JSON.stringify(body),
      })
    },
  )

  it('has no content type when it is left out', async () => {
    expect(await received({ contentType }, {})).toEqual({ type: undefined, body: '' })
  })

  it("keeps its type against the API's, and when the operation is spread with headers", async () => {
    const shared = { bodyFormat: 'form', headers: { 'content-type': FORM } }
    expect(await received({ contentType }, { body: { a: 1 } }, shared)).toEqual({
      type: contentType,
      body: '{"a":1}',
    })

    const { url, requests } = await serve()
    const call = { ...operation({ method: 'PUT', path: '/', contentType }), headers: { a: '1' } }
    await createApi({ baseUrl: url, endpoints: { call } }).call({ body: {} })
    expect(requests[0].headers).toMatchObject({ a: '1', 'content-type': contentType })
  })

  it("gives way to a call's own content type", async () => {
    const options = { body: { a: [1, 2] }, headers: { 'Content-Type': FORM } }
    expect(await received({ contentType }, options)).toEqual({ type: FORM, body: 'a=1&a=2' })
  })
})

describe('a raw body', () => {
  it.each([
    ['text/plain', 12, '12'],
    ['application/xml', '<a/>', '<a/>'],
    ['application/octet-stream', new Uint8Array([104, 105]), 'hi'],
    ['image/png', new Blob(['hi'], { type: 'text/plain' }), 'hi'],
    ['application/zip', Readable.from([Buffer.from('hi')]), 'hi'],
  ])('goes as %s', async (contentType, body, text) => {
    expect(await received({ contentType }, { body })).toEqual({ type: contentType, body: text })
  })

  it('refuses an object, which it would send as JSON under the wrong type', async () => {
    await expect(received({ contentType: 'application/xml' }, { body: { a: 1 } })).rejects.toThrow(
      'body must be text or bytes',
    )
  })
})

describe('a form', () => {
  it('repeats a list, writes an object as JSON, and follows its styles', async () => {
    const styles = {
      body: {
        deep: { style: 'deepObject' },
        flat: { explode: false },
        spread: { style: 'form' },
        json: { contentType: 'application/json' },
      },
    }
    const body = {
      text: 'a&b',
      none: null,
      at: new Date(0),
      list: [1, { a: 2 }],
      deep: { a: [{ b: 1 }] },
      flat: [1, 2],
      spread: { x: 1 },
      json: [1],
    }
    const sent = await received({ contentType: FORM, styles }, { body })
    expect(sent.type).toBe(FORM)
    expect([...new URLSearchParams(sent.body)]).toEqual([
      ['text', 'a&b'],
      ['at', '1970-01-01T00:00:00.000Z'],
      ['list', '1'],
      ['list', '{"a":2}'],
      ['deep[a][0][b]', '1'],
      ['flat', '1,2'],
      ['x', '1'],
      ['json', '[1]'],
    ])
  })

  it('refuses a list in place of its fields, and a file', async () => {
    await expect(received({ contentType: FORM }, { body: [1] })).rejects.toThrow(
      'body must be an object',
    )
    await expect(received({ contentType: FORM }, { body: { a: new Blob([]) } })).rejects.toThrow(
      'body.a is bytes',
    )
  })
})

describe.each(handlers)('a multipart body on %s', (_name, fetchHandler) => {
  const file = (name, type = '') => new File([`in ${name}`], name, { type })
  const send = (definition, body) =>
    received({ contentType: MULTIPART, ...definition }, { body }, { fetchHandler })

  it('has a part for each item, under its plain name', async () => {
    const sent = await send(
      {},
      { files: [file('a.txt', 'text/csv'), file('b')], tags: [1, false], none: null },
    )
    expect(await partsOf(sent)).toEqual([
      ['files', 'text/csv', 'in a.txt', 'a.txt'],
      ['files', 'application/octet-stream', 'in b', 'b'],
      ['tags', 'text/plain', '1'],
      ['tags', 'text/plain', 'false'],
    ])
  })

  it('labels JSON and files, and makes no file of JSON', async () => {
    const styles = {
      body: {
        icon: { contentType: 'image/png' },
        ids: { contentType: 'application/json' },
        flat: { explode: false },
      },
    }
    const body = {
      meta: { é: [1] },
      icon: Readable.from([Buffer.from('png')]),
      ids: [1, 2],
      flat: [1, 2],
      'a"\r\nb': 'c',
    }
    expect(await partsOf(await send({ styles }, body))).toEqual([
      ['meta', 'application/json', '{"é":[1]}'],
      ['icon', 'image/png', 'png', 'blob'],
      ['ids', 'application/json', '[1,2]'],
      ['flat', 'text/plain', '1,2'],
      ['a%22%0D%0Ab', 'text/plain', 'c'],
    ])
  })

  it('keeps another multipart type', async () => {
    const sent = await send({ contentType: 'multipart/related' }, { a: 'b' })
    expect(sent.type).toMatch(/^multipart\/related; boundary=/)
    expect(await partsOf(sent)).toEqual([['a', 'text/plain', 'b']])
  })
})

it('names the lists of both kinds of form by an arrayFormat, where one is set', async () => {
  const styles = { body: { b: { explode: false } } }
  const options = { arrayFormat: 'brackets', body: { a: [1], b: [2, 3], c: 4 } }
  const form = await received({ contentType: FORM, styles }, options)
  expect(decodeURIComponent(form.body)).toBe('a[]=1&b[]=2&b[]=3&c=4')
  options.body.a = [new Blob([])]
  const parts = await partsOf(await received({ contentType: MULTIPART, styles }, options))
  expect(parts.map(([name]) => name)).toEqual(['a[]', 'b[]', 'b[]', 'c'])
})

it('sends the same multipart body again on a retry', async () => {
  const { url, requests } = await serve((_req, res, { number }) =>
    res.writeHead(number > 1 ? 200 : 503).end(),
  )
  const client = createClient({ plugins: [retry({ delay: 0 })] })
  const send = operation({ method: 'PUT', path: '/', contentType: MULTIPART })
  await createApi({ client, baseUrl: url, endpoints: { send } }).send({ body: { meta: { a: 1 } } })
  expect(requests.map(({ body }) => body.includes('{"a":1}'))).toEqual([true, true])
})
