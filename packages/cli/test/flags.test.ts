import { describe, expect, it } from 'vitest'
import { json, project } from './command'

const POST = 'requests: { add: { path: /add, method: POST } }'

it('lays params, path params and headers over the config', async () => {
  const yaml = `
headers: { X-Keep: 1, X-Drop: 2 }
arrayFormat: repeat
requests: { rows: { path: /teams/:team, params: { a: old } } }`
  const { kit, requests } = await project(json([]), yaml)
  const flags = '-p a=x=& -p t=1 -p t=007 -P team=a/b -H X-New:a:b -H x-drop:'
  await kit(`run api.yaml rows ${flags}`)
  expect(requests[0].url).toBe('/teams/a%2Fb?a=x%3D%26&t=1&t=007')
  expect(requests[0].headers).toMatchObject({ 'x-keep': '1', 'x-new': 'a:b' })
  expect(requests[0].headers).not.toHaveProperty('x-drop')
})

it('reads env files, under the environment, and an overlay', async () => {
  const yaml = `requests: { rows: { path: "/\${env.A}/\${env.B}/\${env.C}" } }`
  const { kit, requests } = await project(json([]), yaml, {
    one: 'A=1\nB=1\nC=1',
    two: '\ufeffexport B="2"\r\nC=2\r\n',
    'api.prod.yaml': 'params: { stage: prod }',
  })
  await kit('run api.yaml --dotenv one --dotenv two --overlay prod', { C: '3' })
  expect(requests[0].url).toBe('/1/2/3?stage=prod')
})

it.each([
  ['m.mjs', 'setInterval(() => {}, 1000); export const tag = (d, c) => [...d, c.requestName]'],
  ['m.cjs', 'module.exports = { tag: async (d, c) => [...d, c.requestName] }'],
])('runs the middleware of %s, and then ends', async (name, source) => {
  const yaml = 'requests: { rows: { path: /rows, transform: [middleware: tag] } }'
  const { kit } = await project(json([1]), yaml, { [name]: source })
  const result = await kit(`run api.yaml rows -f ndjson -m ${name}`)
  expect(result).toMatchObject({ code: 0, stdout: '1\n"rows"\n' })
})

describe('--body', () => {
  const TEXT = '{"id":1234567890123456789,"price":12.10,"name":"Zoë"}'

  it.each([
    ['UTF-8', TEXT],
    ['a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll(',', ',\r\n')}\r\n`],
    ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
    ['a comment and a trailing comma', `// An order\n${TEXT.replace('}', ',}')}`],
  ])('sends the same JSON from a file with %s', async (_form, content) => {
    const { kit, requests } = await project(json({}), POST, { body: content })
    await kit('run api.yaml add --body @body')
    expect(requests).toMatchObject([
      { body: TEXT, headers: { 'content-type': 'application/json' } },
    ])
  })

  it('reads standard input', async () => {
    const { start, requests } = await project(json({}), POST)
    const { child, ended } = start('run api.yaml add --body @-')
    child.stdin.end(TEXT)
    await ended()
    expect(requests[0].body).toBe(TEXT)
  })

  it.each([
    [TEXT, 'id=1234567890123456789&price=12.10&name=Zo%C3%AB'],
    ['a=1&b=2', 'a=1&b=2'],
  ])('sends %s as a form where the config asks for one', async (text, body) => {
    const { kit, requests } = await project(json({}), `bodyFormat: form\n${POST}`)
    await kit(`run api.yaml add --body ${text}`)
    expect(requests[0].body).toBe(body)
    expect(requests[0].headers['content-type']).toMatch('application/x-www-form-urlencoded')
  })

  it('sends another content type byte for byte', async () => {
    const body = '\ufeffa,b\r\n'
    const { kit, requests } = await project(json({}), POST, { body })
    await kit('run api.yaml add --body @body -H Content-Type:text/csv')
    expect(requests).toMatchObject([{ body, headers: { 'content-type': 'text/csv' } }])
  })

  it.each([
    ['body:2:7: Not valid JSON', '{\n "a": secret }'],
    ['body:1:1: Not valid JSON', ''],
    ['not UTF-8 or UTF-16', Buffer.from(TEXT, 'latin1')],
    ['nested over 1000 levels', '['.repeat(100_000)],
  ])('refuses a file and says: %s', async (message, body) => {
    const { kit, requests } = await project(json({}), POST, { body })
    const { code, stderr } = await kit('run api.yaml add --body @body')
    expect({ code, requests }).toEqual({ code: 2, requests: [] })
    expect(stderr).toContain(message)
    expect(stderr).not.toContain('secret')
  })
})
