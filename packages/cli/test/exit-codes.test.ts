import { expect, it } from 'vitest'
import { json, project } from './command'

const failure = (code, message) => ({ code, stdout: '', stderr: expect.stringContaining(message) })

it.each([
  ['', 'Usage: kit'],
  ['rn api.yaml', 'Did you mean run?'],
  ['run api.yaml a nope', 'No request is named "nope". There are: a, b'],
  ['run api.yaml -f xml', 'Allowed choices'],
  ['run api.yaml -c 0', 'from 1 to 256'],
  ['run api.yaml -f csv', 'The csv format takes one request'],
  ['run api.yaml -b {}', '--body takes one request'],
  ['run api.yaml a -b {}', 'a is a GET request'],
  ['run api.yaml b -b @nope', 'Cannot read nope: no such file'],
  ['run api.yaml a -p nope', '--param must look like name=value'],
  ['run api.yaml a -H x:a\nb', '--header x has a character'],
  ['run api.yaml a -m nope.js', 'Cannot load --middleware nope.js'],
  ['run api.yaml b -b 5 -H content-type:multipart/form-data', 'must be a JSON object'],
  ['run api.yaml b', 'pathParams.id'],
])('is 2 for `kit %s`, which sends nothing', async (args, message) => {
  const yaml = 'requests: { a: { path: /a }, b: { path: /b/:id, method: POST } }'
  const { kit, requests } = await project(json([]), yaml)
  expect(await kit(args)).toMatchObject(failure(2, message))
  expect(requests).toEqual([])
})

const breakOff = (req, res) => res.write('[1,', () => req.socket.destroy())

it.each([
  [3, 'api.yaml:2:', 'timeout: soon', json([])],
  [3, 'UNSET', `headers: { a: "\${env.UNSET}" }`, json([])],
  [5, 'Network error', '', (req) => req.socket.destroy()],
  [5, 'Network error', '', breakOff],
  [5, 'caused by: Network error', 'retry: { retries: 1, delay: 1 }', (req) => req.socket.destroy()],
  [5, 'Timed out', 'timeout: 20', () => {}],
  [6, 'HTTP 401', '', json({}, 401)],
  [7, 'not valid JSON', '', json('{')],
  [7, 'not a list', 'paginate: { by: page }', json({ a: 1 })],
  [8, 'row 1, field "n"', 'transform: [coerce: { n: number }]', json([{ n: 'x' }])],
])('is %d for "%s" (%#)', async (code, message, setting, answer) => {
  const { kit } = await project(answer, `requests: { a: { path: /a, ${setting} } }`)
  expect(await kit('run api.yaml a')).toMatchObject(failure(code, message))
})

it('is 4 when no token can be had', async () => {
  const { kit, write, url } = await project(json({ error: 'invalid_client' }, 401))
  write(
    'auth.yaml',
    `auth: { type: oauth2, tokenUrl: "${url}/t", clientId: id1, clientSecret: s3 }`,
  )
  expect(await kit('run api.yaml --overlay auth.yaml')).toMatchObject(failure(4, 'invalid_client'))
})

it('is 5 when a raw stream breaks off', async () => {
  const { kit, names } = await project(breakOff, 'requests: { a: { path: /a, parse: stream } }')
  expect(await kit('run api.yaml -f raw -o out')).toMatchObject(failure(5, 'broke off'))
  expect(names()).toEqual(['api.yaml'])
})

it('is 8 when a middleware throws, and says what it threw', async () => {
  const yaml = 'requests: { a: { path: /a, transform: [middleware: slip] } }'
  const files = { 'm.mjs': 'export const slip = () => { throw new Error("my mistake") }' }
  const { kit } = await project(json([]), yaml, files)
  expect(await kit('run api.yaml -m m.mjs')).toMatchObject(failure(8, 'caused by: my mistake'))
})

it('is 1 when a middleware never finishes', async () => {
  const yaml = 'requests: { a: { path: /a, transform: [middleware: wait] } }'
  const files = { 'm.mjs': 'export const wait = () => new Promise(() => {})' }
  const { kit, names } = await project(json([]), yaml, files)
  expect(await kit('run api.yaml -m m.mjs -o out')).toMatchObject(failure(1, 'never finished'))
  expect(names()).toEqual(['api.yaml', 'm.mjs'])
})
