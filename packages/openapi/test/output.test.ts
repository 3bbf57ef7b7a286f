import { generateEndpoints } from '@kit/openapi'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { folder, json, object, ref, run, string, withSchemas } from './support/documents'

const paths = (routes) => ({
  openapi: '3.0.3',
  paths: Object.fromEntries(
    Object.entries(routes).map(([path, operationId]) => [path, { get: { operationId } }]),
  ),
})

async function namesOf(document, options) {
  const { text, warnings } = await generateEndpoints(document, options)
  const byPath = Object.entries(run(text).endpoints).map(([name, { path }]) => [path, name])
  return {
    names: Object.fromEntries(byPath),
    warnings: warnings.map(({ message }) => message),
    text,
  }
}

describe('names', () => {
  it.each([
    ['repos/get-readme', 'reposGetReadme'],
    ['read_items__id__get', 'readItemsIdGet'],
    ['GET_USER', 'getUser'],
    ['HTTPCheck', 'httpCheck'],
    ['URLsList', 'urlsList'],
    ['listAPIKeys', 'listAPIKeys'],
    ['a_b_list', 'aBList'],
    ['Users_Get', 'usersGet'],
    ['2fa.enable', '_2faEnable'],
    ['größe ändern', 'größeÄndern'],
    ['查询用户', '查询用户'],
    [404, '_404'],
    ['🙂', 'getUsersByUserIdPosts'],
    [undefined, 'getUsersByUserIdPosts'],
  ])('turn %s into %s', async (id, name) => {
    const { names } = await namesOf(paths({ '/users/{user_id}/posts': id }))
    expect(Object.values(names)).toEqual([name])
  })

  it.each([
    'get',
    'request',
    'config',
    'client',
    'then',
    'toString',
    'delete',
    'class',
    'endpoints',
    'operation',
  ])('step aside from %s, and say so', async (id) => {
    const { names, warnings } = await namesOf(paths({ '/a': id }))
    expect(names).toEqual({ '/a': `${id}Endpoint` })
    expect(warnings).toEqual([`The name ${id} is reserved, so this one is ${id}Endpoint`])
  })

  it('settle clashes so that no operation can take over the name of another', async () => {
    const routes = {
      '/a': 'list',
      '/b': 'list',
      '/c': 'get-x',
      '/d': 'getX',
      '/e-f': undefined,
      '/e_f': undefined,
      '/g': 'listGetA',
    }
    const { names, warnings } = await namesOf(paths(routes))
    expect(names).toEqual({
      '/a': 'listGetA2',
      '/b': 'listGetB',
      '/c': 'getXGetC',
      '/d': 'getX',
      '/e-f': 'getEF2',
      '/e_f': 'getEF3',
      '/g': 'listGetA',
    })
    expect(warnings).toHaveLength(5)
  })

  it("give a schema its own name before any other's, or a made-up one", async () => {
    const schemas = { pet: { const: 1 }, Pet: { const: 2 }, Pet2: { const: 3 } }
    const { text, warnings } = await generateEndpoints(withSchemas(schemas, paths({ '/': 'a' })))
    expect(text).toContain('export type Pet = 2\n\nexport type Pet2 = 3\n\nexport type Pet3 = 1')
    expect(warnings.map(({ message }) => message)).toEqual([
      'The name Pet is taken, so this type is Pet3',
    ])
  })
})

const document = {
  ...withSchemas({ Cat: object({ toy: ref('Toy') }), Toy: string, Dog: string, Unused: string }),
  paths: {
    '/cats': {
      get: { operationId: 'cats/list', tags: ['Cats'], responses: { 200: json(ref('Cat')) } },
    },
    '/dogs': {
      get: { operationId: 'dogs/list', tags: ['Dogs'], responses: { 200: json(ref('Dog')) } },
    },
    '/feed': { get: { responses: { 200: { content: { 'text/event-stream': {} } } } } },
  },
}

describe('a selection', () => {
  it.each([
    [{ tags: ['cats'] }, ['catsList']],
    [{ names: ['dogs/list'] }, ['dogsList']],
    [{ names: ['*List'] }, ['catsList', 'dogsList']],
    [{ tags: ['Dogs'], names: ['getFeed'] }, ['dogsList', 'getFeed']],
  ])('%o keeps %o', async (options, expected) => {
    expect(Object.values((await namesOf(document, options)).names)).toEqual(expected)
  })

  it('keeps only the types that it needs', async () => {
    const declared = async (options) =>
      (await namesOf(document, options)).text.match(/(?<=type )(Cat|Toy|Dog|Unused)\b/g)
    expect(await declared({ tags: ['Cats'] })).toEqual(['Cat', 'Toy'])
    expect(await declared({})).toEqual(['Cat', 'Dog', 'Toy', 'Unused'])
  })

  it('that matches nothing is a fault', () =>
    expect(generateEndpoints(document, { tags: ['Cats', 'c.ts'] })).rejects.toThrow(
      'No operation has the tag "c.ts"',
    ))
})

it('gives the same text from any folder and in any order, and leaves its input alone', async () => {
  const reversed = (record) => Object.fromEntries(Object.entries(record).reverse())
  const other = {
    ...withSchemas(reversed(document.components.schemas)),
    paths: reversed(document.paths),
  }
  const before = structuredClone(document)
  const { text } = await generateEndpoints(document)
  expect((await generateEndpoints(folder({ 'a.json': other })('a.json'))).text).toBe(text)
  expect(document).toEqual(before)
})

it('lets a bundler drop each endpoint that is not imported', async () => {
  const path = folder({ 'api.ts': (await generateEndpoints(document)).text })
  const { outputFiles } = await build({
    stdin: { contents: "export { catsList } from './api'", resolveDir: path() },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['@kit/api'],
  })
  expect(outputFiles[0].text.match(/"\/\w+"|events\(/g)).toEqual(['"/cats"'])
})

it('carries descriptions, defaults and deprecations into comments', async () => {
  const old = { ...string, description: 'Line one\r\n\r\nLine two', default: 'x', deprecated: true }
  const get = {
    summary: 'Lists pets',
    deprecated: true,
    parameters: [{ name: 'q', in: 'query', description: 'Words' }],
  }
  const { text } = await generateEndpoints(
    withSchemas({ A: object({ old }, { title: 'An A' }) }, { paths: { '/': { get } } }),
  )
  expect(text).toContain(`/** An A */
export type A = {
  /**
   * Line one
   *
   * Line two
   * @default "x"
   * @deprecated
   */
  old?: string
}`)
  expect(text).toContain('/** Words */\n    q?: unknown')
  expect(text).toContain(' * Lists pets\n *\n * `GET /`\n * @deprecated\n */\nexport const getRoot')
})
