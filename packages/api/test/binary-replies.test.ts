import { ndjson, ParseError, request } from '@kit/api'
import { describe, expect, it } from 'vitest'
import { handlers, rejection, serve } from '#test'

const NOT_UTF8 = Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0x00, 0xff])
/** The start of a tar file, which is valid UTF-8. */
const WITH_NULS = Buffer.from('notes.txt\0\0\0')
const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer())

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  async function get(type, body, { status = 200, ...options } = {}) {
    const { url } = await serve((_req, res) =>
      res.writeHead(status, type ? { 'content-type': type } : {}).end(body),
    )
    return request(url, { fetchHandler, ...options })
  }

  it.each([
    ['application/msword', NOT_UTF8],
    ['application/msword; charset=iso-8859-1', NOT_UTF8],
    ['application/x-tar', WITH_NULS],
    ['application/x-msgpack', Buffer.from('1')],
    ['application/x-www-form-urlencoded', NOT_UTF8],
    ['text/plain', NOT_UTF8],
    ['text/plain; charset=iso-8859-1', NOT_UTF8],
    ['text/csv', Buffer.from('é', 'latin1')],
    [undefined, NOT_UTF8],
  ])('keeps the bytes of %s that are not text', async (type, body) => {
    expect(await bytesOf((await get(type, body)).data)).toEqual(body)
  })

  it.each([
    ['text/plain', 'a\0b\x01\uFFFD', 'a\0b\x01\uFFFD'],
    ['application/json-seq', '\x1e1\n', '\x1e1\n'],
    ['application/yaml; charset=utf-16le', Buffer.from('a: é', 'utf16le'), 'a: é'],
    ['text/csv; charset=windows-1252', Buffer.from([0x80, 0x93, 0xe9]), '€“é'],
    ['text/plain; charset=utf-16', Buffer.from([0xfe, 0xff, 0x00, 0xe9]), 'é'],
  ])('still reads text from %s', async (type, body, text) => {
    expect((await get(type, body)).data).toBe(text)
  })

  const latin1Json = Buffer.from('"é"', 'latin1')

  it.each([
    ['application/json', undefined],
    ['text/plain', 'text'],
    ['text/plain', 'json'],
  ])('refuses to patch %s read as %s', async (type, parse) => {
    const error = await rejection(get(type, latin1Json, { parse }))
    expect(error).toBeInstanceOf(ParseError)
    expect(error.message).toMatch('UTF-8, unless its content type names a charset')
  })

  it('refuses to patch a line of JSON', async () => {
    const { data } = await get('application/x-ndjson', latin1Json, { parse: ndjson() })
    await expect(data[Symbol.asyncIterator]().next()).rejects.toThrow('Reply is not valid text')
  })

  it('keeps the bytes of an error reply', async () => {
    const error = await rejection(get('application/json', latin1Json, { status: 400 }))
    expect(await bytesOf(error.data)).toEqual(latin1Json)
  })
})
