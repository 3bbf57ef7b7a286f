import { createApi, events, ndjson, paginate, reconnect, request } from '@kit/api'
import { ConfigError, createRunner } from '@kit/config-loader/browser'
import { BodyLimitError, createClient } from '@kit/core'
import { transforms } from '@kit/transforms'
import { rejects, same } from '../assert.js'

export const api = {
  async 'builds the URL and body of an endpoint'({ serve }) {
    const { baseUrl, seen } = await serve({ json: { saved: true } })
    const { save } = createApi({ baseUrl, endpoints: { save: { path: '/u/:id', method: 'PUT' } } })
    const { data } = await save({ pathParams: { id: 'a/b' }, params: { q: 'é' }, body: { n: 1 } })
    const [sent] = await seen()
    same([data, sent.path, sent.body], [{ saved: true }, '/u/a%2Fb?q=%C3%A9', '{"n":1}'])
  },

  async 'parses an error reply, an empty one and a charset'({ serve }) {
    const latin1 = { body: 'é', headers: { 'content-type': 'text/plain; charset=iso-8859-1' } }
    const { baseUrl } = await serve({ status: 422, json: { code: 'bad' } }, {}, latin1)
    const { get } = createApi({ baseUrl, strategy: 'softFail' })
    same((await get('/')).error.data, { code: 'bad' })
    same([(await get('/')).data, (await get('/')).data], [null, 'Ã©'])
  },

  async 'stops reading at maxBytes'({ serve }) {
    const upstream = await serve({ body: 'a', times: 5000, rest: '' })
    await rejects(request(upstream.baseUrl, { maxBytes: 1000 }), BodyLimitError)
    await upstream.closed()
  },

  async 'follows Link headers'({ serve }) {
    const first = { json: 1, headers: { link: '<?page=2>; rel="next"' } }
    const { get } = createApi({ baseUrl: (await serve(first, { json: 2 })).baseUrl })
    const pages = []
    for await (const { data } of paginate((page) => get('/', page), { by: 'link' }))
      pages.push(data)
    same(pages, [1, 2])
  },

  async 'streams NDJSON and events, and closes when the loop is left'({ serve }) {
    for (const [parse, body] of [
      [ndjson(), '{"data":"first"}\n'],
      [events(), 'data: first\n\n'],
    ]) {
      const upstream = await serve({ body, rest: '' })
      let first
      for await (first of (await request(upstream.baseUrl, { parse })).data) break
      same(first.data, 'first')
      await upstream.closed()
    }
  },

  async 'reconnects to events with the last whole ID in UTF-8, until a 204'({ serve }) {
    const first = { body: 'id: é…\ndata: a\n\nid: 2\ndata: half' }
    const replies = [first, { status: 503 }, { body: 'data: b\n\n' }, { status: 204 }]
    const { baseUrl, seen } = await serve(...replies)
    const got = []
    for await (const { id, data } of reconnect((again) => request(baseUrl, again), { delay: 1 }))
      got.push(`${id} ${data}`)
    same(got, ['é… a', 'é… b'])
    const ids = (await seen()).map(({ headers }) => headers['last-event-id'] ?? null)
    same(ids, [null, ...Array(3).fill('\xC3\xA9\xE2\x80\xA6')])
  },
}

export const transforming = {
  async 'reshapes a compressed reply'({ serve }) {
    const { baseUrl } = await serve({ gzip: true, json: [{ id: 1, on: true }, { id: 2 }] })
    const steps = [
      { filter: { field: 'on', op: 'eq', value: true } },
      { pick: ['id'] },
      { coerce: { id: 'string' } },
    ]
    const response = await createClient({ plugins: [transforms(steps)] })(baseUrl)
    same(await response.json(), [{ id: '1' }])
  },
}

const config = `
baseUrl: \${env.BASE}
retry: { retries: 1, delay: 1 }
headers: { x-version: 12.10 }
requests:
  rows:
    path: /rows
    parse: csv
    transform:
      - pick: [name]
`

export const configLoader = {
  async 'runs a YAML config with retries, CSV and steps'({ serve }) {
    const { baseUrl, seen } = await serve({ status: 503 }, { body: 'id,name\n1,"a, b"\n' })
    same(await createRunner({ config, env: { BASE: baseUrl } }).run('rows'), [{ name: 'a, b' }])
    same((await seen())[1].headers['x-version'], '12.10')
  },

  async 'refuses a bad config'() {
    const load = async () => createRunner({ config: 'requests: { a: { path: /, method: 7 } }' })
    same((await rejects(load(), ConfigError)).message.includes('method'), true)
  },
}
