import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { version } from '../package.json'
import { folder } from './command'

const BASE = 'baseUrl: https://api.example.com\n'

it('init writes the same valid config as YAML and as JSON', async () => {
  const { kit, read } = folder()
  await Promise.all([kit('init'), kit('init api.json')])
  expect(JSON.parse(read('api.json'))).toHaveProperty('requests.users')
  expect(await kit('validate api.yaml api.json')).toMatchObject({
    code: 0,
    stdout: 'api.yaml is valid: 1 request\napi.json is valid: 1 request\n',
    stderr: '',
  })
})

it('init never overwrites a file', async () => {
  const { kit, read } = folder({ 'api.yaml': 'mine' })
  const stderr = 'error: Cannot write api.yaml: file already exists\n'
  expect(await kit('init')).toMatchObject({ code: 9, stderr })
  expect(read('api.yaml')).toBe('mine')
})

it('validate reports every fault of every file, and warnings', async () => {
  const { kit } = folder({
    'bad.yaml': `${BASE}timeout: soon\nrequests: { a: { path: /a, methd: GET } }`,
    'odd.yaml': `${BASE}unheardOf: 1\nrequests: { a: { path: /a } }`,
  })
  const { code, stdout, stderr } = await kit('validate bad.yaml missing.yaml odd.yaml')
  expect({ code, stdout }).toEqual({ code: 3, stdout: 'odd.yaml is valid: 1 request\n' })
  expect(stderr).toMatch(
    /bad\.yaml:2:.*\n {2}bad\.yaml:3:.*\n.*missing\.yaml.*\nwarning: odd\.yaml:2:/,
  )
})

it('list prints the requests, without secrets', async () => {
  const { kit } = folder({
    'api.yaml': `${BASE}requests:
  users: { path: /users/:id, description: One user }
  notify: { path: "/hooks/\${env.HOOK}", method: post }`,
  })
  expect((await kit('list api.yaml', { HOOK: 'hush' })).stdout.split('\n')).toEqual([
    'name    method  path        description',
    '------  ------  ----------  -----------',
    'users   GET     /users/:id  One user',
    'notify  POST    /hooks/***',
    '',
  ])
})

it('prints its version', async () => {
  expect(await folder().kit('--version')).toMatchObject({ code: 0, stdout: `${version}\n` })
})

it('has every flag of run in the reference', async () => {
  const reference = readFileSync(new URL('../../../docs/command.md', import.meta.url), 'utf8')
  const flags = (await folder().kit('run --help')).stdout.match(/--[\w-]+/g)
  expect(flags).toContain('--dry-run')
  expect(flags.filter((flag) => !reference.includes(flag))).toEqual([])
})
