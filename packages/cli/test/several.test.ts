import { expect, it } from 'vitest'
import { json, project } from './command'

const YAML = 'requests: { a: { path: /a }, bad: { path: /bad }, b: { path: /b } }'
const answer = (req, res) => json([{ at: req.url }], req.url === '/bad' ? 404 : 200)(req, res)

it.each([
  ['json', `${JSON.stringify({ b: [{ at: '/b' }], a: [{ at: '/a' }] }, null, 2)}\n`],
  ['ndjson', '{"request":"b","data":{"at":"/b"}}\n{"request":"a","data":{"at":"/a"}}\n'],
  ['table', 'b\n\nat\n--\n/b\n\na\n\nat\n--\n/a\n'],
])('labels results in %s, in the order asked', async (format, stdout) => {
  const { kit } = await project(answer, YAML)
  expect(await kit(`run api.yaml b a -f ${format}`)).toMatchObject({ code: 0, stdout })
})

it('labels the result when no name is given, even of the only request', async () => {
  const { kit } = await project(json(1))
  expect(JSON.parse((await kit('run api.yaml')).stdout)).toEqual({ rows: 1 })
})

it.each(['json', 'ndjson'])('stops at the first failure in %s', async (format) => {
  const { kit, requests, url } = await project(answer, YAML)
  const stderr = `error: bad: HTTP 404: GET ${url}/bad\n`
  expect(await kit(`run api.yaml -f ${format}`)).toMatchObject({ code: 6, stderr })
  expect(requests.map(({ url }) => url)).toEqual(['/a', '/bad'])
})

it.each(['json', 'ndjson'])('prints the rest in %s with --continue-on-error', async (format) => {
  const { kit } = await project(answer, YAML)
  const { code, stdout } = await kit(`run api.yaml --continue-on-error -f ${format}`)
  expect(code).toBe(6)
  expect(stdout.match(/\/\w+/g)).toEqual(['/a', '/b'])
})

it('does not replace a file with part of the results', async () => {
  const { kit, read } = await project(answer, YAML, { 'out.json': 'old' })
  const { stderr } = await kit('run api.yaml --continue-on-error -o out.json')
  expect(stderr).toContain('out.json is left as it was')
  expect(read('out.json')).toBe('old')
})

it('runs requests at once and prints them in order', async () => {
  let first
  const { kit } = await project((req, res) => {
    if (!first) first = () => answer(req, res)
    else res.on('finish', first).end('[]')
  }, YAML)
  const { stdout } = await kit('run api.yaml a b -c 2')
  expect(Object.keys(JSON.parse(stdout))).toEqual(['a', 'b'])
})

it('ends the other requests at a failure, and reports only that', async () => {
  const { kit, url } = await project((req, res) => req.url === '/bad' && answer(req, res), YAML)
  const stderr = `error: bad: HTTP 404: GET ${url}/bad\n`
  expect(await kit('run api.yaml -c 3')).toMatchObject({ code: 6, stdout: '', stderr })
})
