import { describe, expect, it } from 'vitest'
import { serve } from '#test'
import { folder, json } from './command'

const DOCUMENT = `openapi: 3.1.0
security: [{ token: [] }]
components: { securitySchemes: { token: { type: http, scheme: bearer } } }
paths:
  /pets/{id}:
    parameters: [{ name: id, in: path, schema: { type: integer, format: int64 } }]
    get: { operationId: pets/get, tags: [read] }
    delete: { operationId: pets/remove }
`
const project = (text = DOCUMENT) => folder({ 'pets.yaml': text })

describe('kit openapi', () => {
  it('writes the same text to a file as to standard output', async () => {
    const { kit, read } = project()
    expect(await kit('openapi pets.yaml -o pets.ts')).toMatchObject({
      code: 0,
      stdout: '',
      stderr: '',
    })
    expect(read('pets.ts')).toContain('export const petsRemove')
    expect((await kit('openapi pets.yaml')).stdout).toBe(read('pets.ts'))
  })

  it('passes its flags on', async () => {
    const { stdout } = await project().kit('openapi pets.yaml --tag read --bigint')
    expect(stdout).toContain('id: number | bigint')
    expect(stdout).not.toContain('petsRemove')
  })

  it('checks a file, whatever its line ends, and never changes it', async () => {
    const { kit, read, write } = project()
    const check = () => kit('openapi pets.yaml -o pets.ts --check')
    expect(await check()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Cannot read pets.ts'),
    })
    await kit('openapi pets.yaml -o pets.ts')
    write('pets.ts', read('pets.ts').replaceAll('\n', '\r\n'))
    expect((await check()).code).toBe(0)

    const before = read('pets.ts')
    write('pets.yaml', DOCUMENT.replace('integer', 'string'))
    expect(await check()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/out of date, from line \d+/),
    })
    expect(read('pets.ts')).toBe(before)
  })

  it('keeps the old file when the document is broken, and says where', async () => {
    const { kit, read, write } = project(
      DOCUMENT.replace('{ type: integer, format: int64 }', "{ $ref: '#/gone' }"),
    )
    write('pets.ts', 'old')
    const { code, stderr } = await kit('openapi pets.yaml -o pets.ts')
    expect(code).toBe(3)
    expect(stderr).toBe(
      'error: pets.yaml:6:50: #/paths/~1pets~1{id}/parameters/0/schema/$ref: The reference "#/gone" leads to nothing\n',
    )
    expect(read('pets.ts')).toBe('old')
  })

  it('shows 20 warnings unless asked for all, with no control codes', async () => {
    const paths = Array.from(
      { length: 25 },
      (_, n) => `  "/\\e[2J${n}": { get: { operationId: same } }\n`,
    )
    const { kit } = project(`openapi: 3.1.0\npaths:\n${paths.join('')}`)
    const { code, stderr } = await kit('openapi pets.yaml')
    expect(code).toBe(0)
    expect(stderr.trim().split('\n').slice(20)).toEqual([
      'warning: and 5 more, which --verbose shows',
    ])
    expect(stderr).not.toContain('\x1b')
    expect((await kit('openapi pets.yaml -v')).stderr.match(/^warning/gm)).toHaveLength(25)
  })

  it.each(['openapi pets.yaml --check', 'openapi pets.yaml -o ./pets.yaml', 'init --tag read'])(
    'refuses %s',
    async (args) => {
      const { kit, read, names } = project()
      expect((await kit(args)).code).toBe(2)
      expect(read('pets.yaml')).toBe(DOCUMENT)
      expect(names()).toEqual(['pets.yaml'])
    },
  )
})

describe('kit init --from', () => {
  it('names the flags that a request needs, and they work', async () => {
    const { url } = await serve((_req, res) => res.end('data: 1\n\n'))
    const feed =
      '  /feed: { get: { security: [], responses: { 200: { content: { text/event-stream: {} } } } } }\n'
    const { kit, read } = project(`${DOCUMENT}${feed}servers: [{ url: '${url}' }]`)
    await kit('init --from pets.yaml --name getFeed')
    expect(read('api.yaml')).toContain('Needs --format raw')
    expect(await kit('run api.yaml getFeed --format raw')).toMatchObject({
      code: 0,
      stdout: 'data: 1\n\n',
    })
  })

  it.each(['api.yaml', 'api.json'])('writes %s, whose requests run', async (file) => {
    const { url, requests } = await serve(json({ name: 'Rex' }))
    const { kit } = project(`${DOCUMENT}servers: [{ url: '${url}/v1' }]`)
    expect((await kit(`init ${file} --from pets.yaml`)).stdout).toContain('Set API_TOKEN')
    const { code, stdout } = await kit(`run ${file} petsGet -P id=7`, { API_TOKEN: 't' })
    expect([code, JSON.parse(stdout)]).toEqual([0, { name: 'Rex' }])
    expect(requests).toMatchObject([{ url: '/v1/pets/7', headers: { authorization: 'Bearer t' } }])
    expect((await kit(`init ${file} --from pets.yaml`)).code).toBe(9)
  })
})
