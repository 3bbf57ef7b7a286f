import { createApi, ndjson } from '@kit/api'
import { BodyLimitError, HttpError, NetworkError } from '@kit/core'
import { describe, expect, it } from 'vitest'
import { rejection } from '#test'
import { handlers } from './support/handlers'
import { BYTES, closed, json, stall, TEXT } from './support/replies'

describe.each(handlers)('api on $name', ({ name, start, streams, lacks }) => {
  async function startApi(answer) {
    const { client, requests } = await start([], answer)
    return { api: createApi({ client }), requests }
  }
  const typed = (type, body, status = 200) =>
    startApi((_req, res) => res.writeHead(status, { 'content-type': type }).end(body))

  it('sends and parses JSON', async () => {
    const { api, requests } = await startApi((_req, res, { body }) => json(res, JSON.parse(body)))
    const { data } = await api.post('/notes', { body: { text: TEXT }, params: { page: 2 } })
    expect(data).toEqual({ text: TEXT })
    expect(requests).toMatchObject([
      { url: '/notes?page=2', headers: { 'content-type': 'application/json' } },
    ])
  })

  if (!lacks.includes('FormData'))
    it('sends an object as a multipart form', async () => {
      const { api, requests } = await startApi()
      await api.post('/', { body: { note: TEXT }, bodyFormat: 'multipart' })
      expect(requests[0].body).toContain(`name="note"\r\n\r\n${TEXT}`)
    })

  it.each([
    ['JSON after a byte-order mark', 'application/problem+json', '\ufeff{"a":1}', 200, { a: 1 }],
    ['Latin-1 text', 'text/plain; charset=iso-8859-1', Buffer.from('Zoë', 'latin1'), 200, 'Zoë'],
    ['an empty 200', 'application/json', '', 200, null],
    ['a 204', 'application/json', '', 204, null],
  ])('parses %s', async (_kind, type, body, status, data) => {
    const { api } = await typed(type, body, status)
    expect((await api.get('/')).data).toEqual(data)
  })

  it('parses bytes', async () => {
    const { api } = await typed('image/png', BYTES)
    expect((await api.get('/')).data).toMatchObject({ size: 256, type: 'image/png' })
    expect(new Uint8Array((await api.get('/', { parse: 'arrayBuffer' })).data)).toEqual(BYTES)
  })

  it("gives an HttpError for a proxy's page", async () => {
    const { api } = await typed('text/html', '<h1>Bad gateway</h1>', 502)
    const error = await rejection(api.get('/'))
    expect(error).toBeInstanceOf(HttpError)
    expect([error.status, error.data]).toEqual([502, '<h1>Bad gateway</h1>'])
  })

  it('reads NDJSON', async () => {
    const { api } = await typed('application/x-ndjson', `"${TEXT}"\n2\n`)
    const rows = []
    for await (const row of (await api.get('/', { parse: ndjson() })).data) rows.push(row)
    expect(rows).toEqual([TEXT, 2])
  })

  // jsdom's XMLHttpRequest never reports this fault.
  if (name !== 'whatwg-fetch')
    it('gives a NetworkError for a body that is cut short', async () => {
      const { api } = await startApi((req, res) => res.write('{"first":', () => req.socket.end()))
      expect(await rejection(api.get('/'))).toBeInstanceOf(NetworkError)
    })

  it('refuses a body over maxBytes', async () => {
    const { api, requests } = await startApi((_req, res) =>
      streams ? stall(res) : json(res, TEXT),
    )
    expect(await rejection(api.get('/', { maxBytes: 4 }))).toBeInstanceOf(BodyLimitError)
    await closed(requests[0])
  })

  if (streams)
    it('closes an endless stream when the loop is left', async () => {
      const { api, requests } = await startApi((_req, res) => stall(res, 200, { start: '1\n' }))
      const rows = (await api.get('/', { parse: ndjson() })).data[Symbol.asyncIterator]()
      expect((await rows.next()).value).toBe(1)
      await rows.return()
      await closed(requests[0])
    })
})
