import { expect, it } from 'vitest'
import { json, project } from './command'

const YAML = `
auth: { type: apiKey, in: query, name: k, value: "\${env.KEY}" }
headers: { X-Tenant: "\${env.TENANT}" }
retry: { retries: 1, delay: 1 }
requests: { save: { path: /save, method: PUT } }`
const ENV = { KEY: 'hush/1+', TENANT: 'hush2' }
const FLAGS = [
  '-H',
  'Authorization: Bearer hush3',
  '-p',
  'token=hush4',
  '-b',
  '{"password":"hush5"}',
]

it('--dry-run prints the request without secrets, and sends and writes nothing', async () => {
  const { kit, requests, names, url } = await project(json({}), YAML)
  const { code, stdout } = await kit(['run', 'api.yaml', '--dry-run', '-o', 'out', ...FLAGS], ENV)
  expect({ code, requests, names: names() }).toEqual({ code: 0, requests: [], names: ['api.yaml'] })
  expect(stdout).toContain(`# save\nPUT ${url}/save?token=***&k=***\n`)
  expect(stdout).toContain('\nauthorization: ***\n')
  expect(stdout).toContain('\n\n{"password":"***"}\n')
  expect(stdout).not.toContain('hush')
})

it('--verbose logs each attempt and the refusal, without secrets that it echoes', async () => {
  const { kit, requests } = await project((req, res, { number, headers }) => {
    res.writeHead(number === 1 ? 503 : 403, { 'set-cookie': 'id=hush6', 'x-odd': 'a\x9bb' })
    res.end(`No: \x1b[2J${req.url} ${headers.authorization.slice(7)} ${headers['x-tenant']} hush4`)
  }, YAML)
  const { code, stdout, stderr } = await kit(['run', 'api.yaml', '--verbose', ...FLAGS], ENV)
  expect({ code, stdout }).toEqual({ code: 6, stdout: '' })
  expect(requests[1].headers.authorization).toBe('Bearer hush3')
  expect(stderr.match(/^(> PUT|< \d+|\* Attempt 1|< No: \\u001b)/gm)).toEqual([
    ...['> PUT', '< 503', '* Attempt 1'],
    ...['> PUT', '< 403', '< No: \\u001b'],
  ])
  expect(stderr).not.toContain('hush')
  expect(stderr.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
})
