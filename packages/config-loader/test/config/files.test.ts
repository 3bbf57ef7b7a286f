// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config's own syntax
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { loadConfig } from '../../src/config/load'
import { parseConfig } from '../../src/config/parse'
import { errorOf, folderWith, MINIMAL, withRequest } from './support'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const SAVED_AS = {
  'UTF-8': (text) => text,
  'UTF-8 with a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE with no mark': utf16,
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
}

it.each(Object.entries(SAVED_AS))('reads YAML, JSON and .env saved as %s', (_name, save) => {
  const body = 'Dé 🧵\n${env.A} ${env.B} ${env.C}\n'
  const json = { baseUrl: '/', requests: { it: { path: '/', body } } }
  const path = folderWith({
    'API.YML': save(withRequest('body: |', '  Dé 🧵', '  ${env.A} ${env.B} ${env.C}')),
    'API.JSON': save(`// note\n${JSON.stringify(json, null, '\t')}`),
    '.env': save('A=é$x\n# note\nexport B="b #1"\nC = \'c\' # note\n'),
  })
  for (const name of ['API.YML', 'API.JSON']) {
    expect(loadConfig(path(name), { env: {} }).config.requests.it.body).toBe('Dé 🧵\né$x b #1 c\n')
  }
})

it('names a legacy code page, and the place of its first byte', () => {
  const path = folderWith({ 'api.yaml': Buffer.from(withRequest('body: Dé'), 'latin1') })
  expect(() => loadConfig(path('api.yaml'))).toThrow(/api.yaml:5:12: .*Windows-1252/)
})

it('says why it cannot read a file', () => {
  const path = folderWith({ 'api.yaml': 'extends: gone.yaml' })
  expect(() => loadConfig(path('api.yaml'))).toThrow(/api.yaml:1:10: .*gone.yaml: there is no such/)
  expect(() => loadConfig(path('.'))).toThrow('it is a folder')
  expect(() => loadConfig({}, { envFiles: [path('.env')] })).toThrow('no such file')
  expect(() => loadConfig(MINIMAL)).toThrow(/^Expected a path/)
})

it('prefers the environment, then later .env files, and leaves process.env alone', () => {
  const path = folderWith({
    'api.yaml': withRequest('body: ${env.KIT_A}${env.KIT_B}${env.KIT_C}${env.KIT_D:-}'),
    '.env': 'KIT_D=0',
    one: 'KIT_A=1\nKIT_B=1\nKIT_C=1',
    two: 'KIT_A=2\nKIT_B=2',
  })
  const options = { env: { KIT_A: '3' }, envFiles: [path('one'), path('two')] }
  expect(loadConfig(path('api.yaml'), options).config.requests.it.body).toBe('321-')
  expect(process.env.KIT_C).toBeUndefined()
})

it('takes a file URL, and passes over a folder named .env', () => {
  const path = folderWith({ 'api.yaml': MINIMAL, '.env/pyvenv.cfg': '' })
  expect(loadConfig(pathToFileURL(path('api.yaml'))).config.requests.it.path).toBe('/items')
})

it('merges bases, the file and overlays in order, and a shared base once', () => {
  const path = folderWith({
    'shared/root.yaml': `${MINIMAL}timeout: 1\nretry: { retries: 1, delay: 1 }`,
    'shared/a.yaml': 'extends: root.yaml\ntimeout: 2',
    'shared/b.json': '{ "extends": "root.yaml", "retry": { "delay": 2 } }',
    'api.yaml': 'extends: [shared/a.yaml, shared/b.json]\ncache: 1',
    'api.prod.yaml': 'extends: api.yaml\ncache: 2\ndedupe: true',
  })
  const { config } = loadConfig(path('api.yaml'), { overlays: ['prod', { dedupe: false }] })
  expect(config).toMatchObject({
    timeout: 2,
    retry: { retries: 1, delay: 2 },
    cache: { ttl: 2 },
    dedupe: false,
  })
  expect(config).not.toHaveProperty('extends')
})

it('merges maps, removes on null, and replaces lists, bodies and another kind of auth', () => {
  const base = withRequest(
    'headers: { X-A: 1, X-B: 2, X-C: 3 }',
    'params: { a: [1, 2], b: 1 }',
    'method: PUT',
    'body: { a: 1 }',
    'auth: { type: apiKey, value: k }',
  )
  const overlay = withRequest(
    'headers: { x-a: 9, x-b: null }',
    'params: { a: [3] }',
    'method:',
    'body: { b: null }',
    'auth: { type: bearer, token: t }',
  )
  const { config, warnings } = parseConfig(base, { overlays: [overlay] })
  expect(config.requests.it).toEqual({
    path: '/items',
    method: 'PUT',
    headers: { 'x-a': '9', 'x-c': '3' },
    params: { a: ['3'], b: '1' },
    body: { b: null },
    auth: { type: 'bearer', token: 't' },
  })
  expect(warnings).toEqual([])
})

it('blames the file that holds each fault', () => {
  const path = folderWith({
    'a.yaml': 'extends: b.yaml\nversion: 1\ncache: x',
    'b.yaml': `${MINIMAL}version: 2`,
  })
  expect(errorOf(() => loadConfig(path('a.yaml'))).issues).toMatchObject([
    { file: path('a.yaml'), line: 3 },
    { file: path('b.yaml'), line: 3 },
  ])
})

it('shows a circle of extends', () => {
  const path = folderWith({ 'a.yaml': 'extends: b.yaml', 'b.yaml': 'extends: ./a.yaml' })
  expect(() => loadConfig(path('a.yaml'))).toThrow(/circle: .*a.yaml > .*b.yaml > .*a.yaml$/)
})
