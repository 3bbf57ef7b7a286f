import { truncateSync } from 'node:fs'
import { resolve } from 'node:path'
import { generateConfig, generateEndpoints, OpenApiError } from '@kit/openapi'
import fc from 'fast-check'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { diagnose } from '../../../test/support/compile'
import {
  apiOf,
  array,
  folder,
  json,
  object,
  ref,
  run,
  string,
  withOperation,
  withSchemas,
} from './support/documents'
import { CASES } from './support/type-cases'

const range = (length, make) => Array.from({ length }, (_, index) => make(index))

function faultsOf(texts) {
  const files = Object.fromEntries(
    texts.map((text, index) => [resolve(`packages/openapi/test/fuzz-${index}.ts`), text]),
  )
  return diagnose(Object.keys(files), files).map(
    ({ file, line, message }) => `${files[resolve(file)].split('\n')[line - 1]}: ${message}`,
  )
}

describe("a document's text", () => {
  const PIECES = [
    "'",
    '"',
    '`',
    '\\',
    '*/',
    '/*',
    '//',
    '\n',
    '\r',
    '\u2028',
    '\u202e',
    '\ud800',
    '\0',
    '$',
    '{',
    '}',
    ';',
    ' ',
    'attack()',
    '@ts-expect-error',
    '@ts-nocheck',
    '__proto__',
    'é',
  ]
  const hostile = fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
    .map((pieces) => pieces.join(''))

  const documentWith = (text) => {
    const said = { title: text, description: text, format: text, default: text }
    const schema = {
      ...said,
      properties: { [text]: { ...said, enum: [text, { [text]: text }] } },
      required: [text],
    }
    const operation = {
      operationId: text,
      summary: text,
      description: text,
      externalDocs: { url: text },
      servers: [{ url: `https://a.test/${text}` }],
      parameters: ['query', 'header', 'cookie'].map((location) => ({
        name: text,
        in: location,
        explode: false,
        description: text,
      })),
      requestBody: {
        description: text,
        content: {
          [`multipart/form-data; a=${text}`]: {
            schema,
            encoding: { [text]: { contentType: `a/b; ${text}` } },
          },
        },
      },
      responses: {
        200: { content: { [`text/plain; ${text}`]: {} } },
        404: { description: text, ...json(schema) },
        [text]: {},
      },
    }
    const union = {
      oneOf: [ref('Member')],
      discriminator: { propertyName: text, mapping: { [text]: 'Member' } },
    }
    return withOperation(operation, {
      path: `/${text}`,
      info: { title: text, version: text },
      servers: [{ url: `/${text}` }],
      components: { schemas: { [text]: schema, Union: union, Member: object({}) } },
    })
  }

  it('never becomes code, or a directive', { timeout: 120_000 }, async () => {
    const texts = []
    for (const text of [...PIECES, ...fc.sample(hostile, { seed: 15, numRuns: 150 })]) {
      const { text: code } = await generateEndpoints(documentWith(text))
      const calls = []
      const visit = (node) => {
        if (ts.isCallExpression(node)) calls.push(node.expression.text)
        ts.forEachChild(node, visit)
      }
      visit(ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest))
      expect(calls).toEqual(['operation'])
      expect(
        code
          .match(/\/\*\*.*?\*\//gs)
          .join()
          .replace(/'.*'/g, ''),
      ).not.toMatch(/^[\s/*]*@ts-/m)
      expect(code).not.toMatch(/[\u2028\u202e\r\0]|\p{Cs}/u)
      expect(Object.keys(run(code).endpoints)).toHaveLength(1)
      texts.push(code)
    }
    expect(faultsOf(texts)).toEqual([])
  })

  it('keeps its meaning as a name', async () => {
    const names = ['__proto__', "a'\\\n\u2028"]
    const parameters = names.map((name) => ({ name, in: 'query', explode: false }))
    const { api, requests } = await apiOf(withOperation({ parameters }))
    await api.call({ params: Object.fromEntries(names.map((name) => [name, [1, 2]])) })
    expect([...new URLSearchParams(requests[0].url.slice(1))]).toEqual(
      names.map((name) => [name, '1,2']),
    )
  })

  it.each(['//evil.test/a', 'https://evil.test/a', '/\\evil.test', '\t//evil.test'])(
    'cannot take a call elsewhere with the path %s',
    async (path) => {
      const { api, requests } = await apiOf(withOperation({}, { path }))
      await api.call()
      expect(requests).toHaveLength(1)
    },
  )

  it.each(['/../admin', '/a/%2E%2e/b'])('cannot leave the base path with %s', (path) =>
    expect(generateEndpoints(withOperation({}, { path }))).rejects.toThrow(
      'leads out of the base URL',
    ),
  )
})

it('gives code that compiles, or a clear fault, for a document with any value anywhere', {
  timeout: 120_000,
}, async () => {
  const documents = Object.values(CASES).map(([document]) => JSON.stringify(document))
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(ref('A'), ref('Pet'), { $ref: '#' }, string, 'object', [ref('Cat')]),
  )
  const placesIn = (value) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
      : []

  const texts = []
  const changes = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 3 })
  for (const [source, edits] of fc.sample(fc.tuple(fc.constantFrom(...documents), changes), {
    seed: 15,
    numRuns: 500,
  })) {
    const document = JSON.parse(source)
    for (const [index, value] of edits) {
      const places = placesIn(document)
      const [owner, key] = places[index % places.length]
      owner[key] = structuredClone(value)
    }
    const allow = (error) => expect(error).toBeInstanceOf(OpenApiError)
    await generateEndpoints(document).then(({ text }) => texts.push(text), allow)
    await generateConfig(document).catch(allow)
  }
  expect(texts.length).toBeGreaterThan(200)
  expect(faultsOf(texts)).toEqual([])
})

describe('past a limit, it refuses', () => {
  const refused = (source, message) => expect(generateEndpoints(source)).rejects.toThrow(message)
  const file = (name, content) => folder({ [name]: content })(name)
  const chain = (length, link) =>
    withSchemas(
      Object.fromEntries(
        range(length, (n) => [`S${n}`, n + 1 < length ? link(ref(`S${n + 1}`)) : string]),
      ),
    )

  it('a large file', () => {
    const path = file('a.json', '{}')
    truncateSync(path, 129 * 2 ** 20)
    return refused(path, 'past 128 MiB')
  })

  it('deep nesting', async () => {
    const deep = `${'['.repeat(100_000)}${']'.repeat(100_000)}`
    await refused(file('a.json', `{"openapi": "3.0.0", "a": ${deep}}`), 'deeper than 256')
    await refused(file('a.yaml', `openapi: 3.0.0\na: ${deep}`), '256')
    const nested = (depth) => (depth ? array(nested(depth - 1)) : string)
    await refused(withSchemas({ A: nested(300) }), 'deeper than 256')
    expect((await generateEndpoints(withSchemas({ A: nested(250) }))).text).toContain(
      `string${'[]'.repeat(250)}`,
    )
  })

  it('aliases that multiply, or contain themselves', async () => {
    const levels = range(12, (n) => `a${n + 1}: &a${n + 1} [${range(9, () => `*a${n}`)}]`)
    await refused(
      file('a.yaml', `openapi: 3.0.0\na0: &a0 x\n${levels.join('\n')}`),
      'With its aliases expanded',
    )
    await refused(
      file('a.yaml', 'openapi: 3.0.0\na: &a { b: *a }'),
      /contains itself|Not valid YAML/,
    )
  })

  it('references that only loop or run on', async () => {
    const components = { responses: { a: { $ref: '#/components/responses/a' } } }
    await refused(
      withOperation({ responses: { 200: components.responses.a } }, { components }),
      'references loop',
    )
    await refused(withSchemas({ A: { $ref: '#/components/schemas/A/b' } }), 'references loop')
    await refused(
      chain(20_000, (next) => next),
      'over 100 references in a row',
    )
    expect((await generateEndpoints(chain(20_000, array))).text).toContain('type S0 = S1[]')
  })

  it('an output that references multiply', () => {
    const components = {
      parameters: { a: { name: 'a', in: 'query', description: 'x'.repeat(2 ** 22) } },
    }
    const paths = Object.fromEntries(
      range(40, (n) => [`/${n}`, { get: { parameters: [{ $ref: '#/components/parameters/a' }] } }]),
    )
    return refused({ openapi: '3.0.0', paths, components }, 'The output would be over 128 MiB')
  })

  it('work that references multiply', () => {
    const components = { responses: { a: json({ allOf: range(10_000, () => true) }) } }
    const get = { responses: { 200: { $ref: '#/components/responses/a' } } }
    const paths = Object.fromEntries(range(1000, (n) => [`/${n}`, { get }]))
    return refused({ openapi: '3.1.0', paths, components }, 'over 5,000,000 schemas')
  })
})
