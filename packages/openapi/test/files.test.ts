import { symlinkSync } from 'node:fs'
import { generateEndpoints, OpenApiError } from '@kit/openapi'
import { describe, expect, it } from 'vitest'
import { rejection, serve } from '#test'
import {
  folder,
  json,
  messagesOf,
  object,
  ref,
  run,
  string,
  withOperation,
  withSchemas,
} from './support/documents'

const YAML = `openapi: 3.0
x-base: &base { type: string, description: Größe }
components:
  schemas:
    A:
      <<: *base
      enum: [no, 2020-01-01]
`
const DECLARED = "/** Größe */\nexport type A = 'no' | '2020-01-01'"
const textOf = async (source, options) => (await generateEndpoints(source, options)).text
const pointing = ($ref) => withSchemas({ A: { $ref } })

async function faultOf(source, options) {
  const error = await rejection(generateEndpoints(source, options))
  expect(error).toBeInstanceOf(OpenApiError)
  return error
}

describe('a file', () => {
  it.each([
    ['plain', YAML],
    ['with a byte-order mark and CRLF', `\uFEFF${YAML.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${YAML}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(YAML, 'utf16le').swap16()],
    [
      'as JSON with comments',
      `// a\n{"openapi": "3.0.0", "components": {"schemas": {"A": {"description": "Größe", "enum": ["no", "2020-01-01",]}}}}`,
    ],
  ])('is read %s', async (_name, content) => {
    expect(await textOf(folder({ 'a #1.txt': content })('a #1.txt'))).toContain(DECLARED)
  })

  it.each([
    [
      'a.yaml',
      Buffer.from(YAML, 'latin1'),
      'a.yaml: Cannot be read: its encoding is neither UTF-8 nor UTF-16, at line 2',
    ],
    ['a.yaml', 'openapi: 3.0.0\npaths:\n  a: b: c', 'a.yaml:3:7: Not valid YAML'],
    ['a.json', '{"openapi": "3.0.0",\n "paths" {}}', 'a.json:2:10: Not valid JSON: colon expected'],
    ['a.json', '{"openapi": "3.0.0", "paths": {', 'Not valid JSON: close brace expected'],
    ['a.json', '<!DOCTYPE html><p>Sign in', 'this is a web page'],
    ['a.yaml', '\n', 'a.yaml: The file is empty'],
    ['a.yaml', 'asyncapi: 3.0.0', 'it has no "openapi" or "swagger" key'],
    [
      'a.yaml',
      'info: {}\nopenapi: 4.0.0',
      'a.yaml:2:1: #/openapi: Version "4.0.0" is not supported',
    ],
    ['a.yaml', 'openapi: !!js/function x', 'Not valid YAML'],
  ])('%s is refused with its cause: %s', async (name, content, message) => {
    expect((await faultOf(folder({ [name]: content })(name))).message).toContain(message)
  })

  it('that is missing, or a folder, is refused', async () => {
    const path = folder({})
    expect((await faultOf(path('a.yaml'))).message).toContain('there is no such file')
    expect((await faultOf(path())).message).toContain('it is a folder')
  })

  it.each([
    ['a.yaml', 'openapi: 3.0.0\npaths:\n  /a: {get: {}}\n  /a: {put: {}}'],
    ['a.json', '{"openapi": "3.0.0",\n"paths": {\n"/a": {"get": {}},\n"/a": {"put": {}}}}'],
  ])('%s gets a warning for a repeated key', async (name, content) => {
    const { text, warnings } = await generateEndpoints(folder({ [name]: content })(name))
    expect(Object.keys(run(text).endpoints)).toEqual(['putA'])
    expect(warnings).toEqual([
      expect.objectContaining({ line: 4, message: expect.stringContaining('is repeated') }),
    ])
  })
})

describe('references', () => {
  it('lead across files, each relative to its own, and round in a circle', async () => {
    const path = folder({
      'api.yaml': `openapi: 3.0.3
paths: { /pets: { $ref: 'paths/all pets.yaml' } }
components: { schemas: { Animal: { $ref: schemas/pet.json } } }
x-samples: { $ref: missing.yaml }`,
      'paths/all pets.yaml': {
        get: {
          parameters: [{ $ref: '../common.yml#/q' }],
          responses: { 200: json({ $ref: '../schemas/pet.json' }) },
        },
      },
      'common.yml': {
        q: { name: 'q', in: 'query', schema: { $ref: '#/a~1b%20c' } },
        'a/b c': string,
      },
      'schemas/pet.json': object({ owner: { $ref: 'owner.json' } }),
      'schemas/owner.json': object({
        pet: { $ref: '../api.yaml#/components/schemas/Animal' },
        boss: { $ref: '#' },
      }),
    })
    const { text, warnings } = await generateEndpoints(path('api.yaml'))
    expect(warnings).toEqual([])
    for (const code of [
      'type Animal = {\n  owner?: Owner\n}',
      'type Owner = {\n  pet?: Animal\n  boss?: Owner\n}',
      'q?: ABC',
      'response: Animal',
    ])
      expect(text).toContain(code)
  })

  it('pass through a reference on their way', async () => {
    const path = folder({
      'api.json': withOperation(
        { responses: { 200: json(ref('Pet')) } },
        { components: { schemas: { $ref: 'all.json' } } },
      ),
      'all.json': { Pet: string },
    })
    expect(await textOf(path('api.json'))).toMatch(/type Pet = string\n.*response: Pet\n/s)
  })

  it('find an $id, an $anchor and $defs', async () => {
    const A = {
      $id: 'https://a.test/a',
      $defs: { x: { const: 1 } },
      ...object({ b: { $ref: 'b' }, x: { $ref: '#/$defs/x' }, c: ref('C') }),
    }
    const text = await textOf(
      withSchemas({
        A,
        B: { $id: 'https://a.test/b', const: 2 },
        C: { $anchor: 'sea' },
        D: { $ref: '#sea' },
      }),
    )
    expect(text).toContain('b?: B\n  x?: AX\n  c?: C')
    expect(text).toContain('type D = C')
  })

  it('that lead nowhere are all listed, each with its line', async () => {
    const path = folder({
      'api.yaml': `openapi: 3.0.3
components:
  schemas:
    A:
      allOf:
        - type: string
        - $ref: '#/components/schemas/Gone'
    B: { $ref: other.json }
    C:
      $ref: #/components/schemas/A
    D: { $ref: '#/constructor' }`,
      'other.json': { items: { $ref: 'none.json' } },
    })
    const { problems } = await faultOf(path('api.yaml'))
    expect(
      problems.map(({ file, line, message }) => [file.slice(path().length + 1), line, message]),
    ).toEqual([
      ['api.yaml', 7, 'The reference "#/components/schemas/Gone" leads to nothing'],
      ['other.json', 3, 'Cannot read "none.json": there is no such file'],
      ['api.yaml', 10, 'Expected a reference as text. In YAML, quote one that starts with #'],
      ['api.yaml', 11, 'The reference "#/constructor" leads to nothing'],
    ])
  })

  it('reach only documents under the root', async () => {
    const path = folder({
      'in/up.json': pointing('../out.json'),
      'in/link.json': pointing('linked.json'),
      'in/env.json': pointing('.env'),
      'in/.env': 'a: 1',
      'out.json': string,
    })
    symlinkSync(path('out.json'), path('in/linked.json'))
    expect((await faultOf(path('in/up.json'))).message).toContain('Name a wider one with --root')
    expect((await faultOf(path('in/link.json'))).message).toContain('outside the allowed folder')
    expect((await faultOf(path('in/env.json'))).message).toContain('its name does not end in')
    expect(await textOf(path('in/up.json'), { root: path() })).toContain('type A = string')
  })
})

describe('a URL', () => {
  const site = (files) =>
    serve((req, res) => {
      const file = files[req.url.replace(/\?.*/, '')]
      if (typeof file === 'string') res.writeHead(302, { location: file }).end()
      else res.writeHead(file ? 200 : 404).end(JSON.stringify(file))
    })

  it('in a reference is fetched only when that is allowed', async () => {
    const { url, requests } = await site({ '/a.json': string })
    const document = pointing(`${url}/a.json?token=secret`)
    const { message } = await faultOf(document)
    expect(message).toContain('pass --allow-remote')
    expect(message).not.toContain('secret')
    expect(requests).toEqual([])
    expect(await textOf(document, { allowRemote: true })).toContain('type A = string')
  })

  it('as the document is fetched, and is the base of its servers and references', async () => {
    const { url } = await site({
      '/doc': '/v1/doc',
      '/v1/doc': { ...pointing('a.json'), servers: [{ url: '/api' }] },
      '/v1/a.json': string,
    })
    const text = await textOf(`${url}/doc`, { allowRemote: true })
    expect(text).toContain('type A = string')
    expect(run(text).baseUrl).toBe(`${url}/api`)
    expect((await faultOf(`${url}/gone?token=secret`)).message).toBe(
      `${url}/gone: Cannot be read: the server answered 404`,
    )
  })

  it('gives its origin to a document that names no server', async () => {
    const { url } = await site({ '/a/3': withSchemas({}), '/a/2': { swagger: '2.0' } })
    for (const path of ['/a/3', '/a/2']) expect(run(await textOf(url + path)).baseUrl).toBe(url)
  })

  it('that redirects keeps its own references', async () => {
    const { url } = await site({ '/old': '/new', '/new': { items: { $ref: '#/b' }, b: string } })
    expect(await textOf(pointing(`${url}/old`), { allowRemote: true })).toContain('type A = B[]')
  })

  it('cannot refer to a file', async () => {
    const path = folder({ 'a.json': string })
    const { url } = await site({ '/doc': pointing(`file://${path('a.json')}`) })
    const { problems } = await faultOf(`${url}/doc`, { allowRemote: true, root: path() })
    expect(messagesOf(problems)).toEqual([expect.stringContaining('a reference cannot lead there')])
  })
})
