// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config's own syntax
import { inspect } from 'node:util'
import { expect, it } from 'vitest'
import { formatIssue } from '../../src/config/error'
import { parseConfig } from '../../src/config/parse'
import { faultOf, HEAD, MINIMAL, withRequest } from './support'

it('tells all faults at once, each with its file, line and column', () => {
  const text = withRequest(
    'metod: GET',
    'retry: { retries: -1 }',
    'parse: jsno',
    'auth: { type: bearer }',
  )
  expect(faultOf(text, { file: 'api.yaml' }).message.split('\n  ')).toEqual([
    'The config has 4 faults:',
    'api.yaml:5:5: requests.it.metod: Unknown key. Did you mean "method"?',
    'api.yaml:6:23: requests.it.retry.retries: Expected a whole number from 0 to 2147483647',
    'api.yaml:7:12: requests.it.parse: Expected one of json, text, csv, ndjson, arrayBuffer, blob, stream. Did you mean "json"?',
    'api.yaml:8:5: requests.it.auth: Missing "token": expected text that is not empty',
  ])
})

it('places the faults of steps and of a poll’s condition', () => {
  const text = withRequest(
    'transform:',
    '  - pick: [id]',
    '  - limit: many',
    'poll:',
    '  until:',
    '    op: nope',
  )
  expect(faultOf(text).issues).toMatchObject([
    { line: 7, path: ['requests', 'it', 'transform', 1, 'limit'] },
    { line: 10, path: ['requests', 'it', 'poll', 'until', 'op'] },
  ])
})

it.each(['baseURL', 'base_url', 'baseUlr', 'basUrl'])('takes %s for one slip, not two', (key) => {
  expect(faultOf(MINIMAL.replace('baseUrl', key)).message).toBe(
    `1:1: ${key}: Unknown key. Did you mean "baseUrl"?`,
  )
})

it('warns of other unknown keys, and not of free ones', () => {
  const { warnings } = parseConfig(`${MINIMAL}author: a\nx-team: b\ndescription: c\n$schema: d\n`)
  expect(warnings.map(formatIssue)).toEqual(['3:1: author: Unknown key, which is ignored'])
})

it('warns of an unknown key in a step', () => {
  const { warnings } = parseConfig(withRequest('transform: [{ pick: [id], remark: a }]'))
  expect(warnings).toMatchObject([
    { line: 5, column: 31, path: ['requests', 'it', 'transform', 0, 'remark'] },
  ])
})

it('warns of a body that cannot be sent', () => {
  expect(parseConfig(withRequest('body: a')).warnings).toMatchObject([{ line: 5 }])
})

it('tells a fault under an anchor once', () => {
  const text = `${HEAD}requests:\n  a: &a { path: /, timeout: soon }\n  b: *a\n`
  expect(faultOf(text).issues).toMatchObject([{ line: 3, column: 29 }])
})

it.each([
  ['', 'Missing "baseUrl"'],
  ['- a', 'Expected a map'],
  [`${HEAD}requests: {}`, 'at least one request'],
  [MINIMAL.replace(' ', '\u00A0'), 'not no-break spaces'],
  [`\`\`\`yaml\n${MINIMAL}\`\`\``, 'Markdown code fence'],
  [`${MINIMAL}version: 2`, 'version: Expected 1'],
  [`${MINIMAL}timeout: 25d`, 'from 1ms to 24d'],
  [`${MINIMAL}circuitBreaker: { window: 5s }`, 'failureRate beside window'],
  [`${MINIMAL}paginate: { by: pages }`, 'Did you mean "page"?'],
  [`${MINIMAL}paginate: { param: p }`, 'Missing "by"'],
  [`${MINIMAL}extends: base.yaml`, 'No files can be read here'],
  [`${MINIMAL}${HEAD}`, '3:1: Expected each key once'],
  [`${MINIMAL}---\n${MINIMAL}`, '3:1: Expected one document'],
  [`${HEAD}requests:\n\tit: {}`, 'not tabs'],
  [`${HEAD}requests:\n\u00A0\u00A0it: {}`, 'not no-break spaces'],
  [`${MINIMAL}headers: { a: \${env.A} }`, 'Put quotes around'],
])('explains %j', (text, words) => {
  expect(faultOf(text).message).toContain(words)
})

it.each([
  'headers: { a: "hunter2\\nb" }',
  'headers: { "a: hunter2": b }',
  'headers: { a:hunter2 }',
  'timeout: ${env.SECRET}',
  'method: hunter2!',
  'body: *hunter2',
  'body: !hunter2',
  'body: "\\xhunter2"',
  'body: |hunter2',
  'body: "a" hunter2',
  'auth: { type: hunter2 }',
  'auth: { type: bearer, token: a, origins: ["https://a:hunter2@example.com"] }',
  'transform: [{ limit: "${env.SECRET}" }]',
])('does not repeat the secret in %s', (line) => {
  const error = faultOf(withRequest(line), { env: { SECRET: 'hunter2' } })
  expect(inspect([error, error.issues], { depth: 9 })).not.toContain('hunter2')
})

it('does not name a key that a comma split off a secret', () => {
  const { warnings } = parseConfig(withRequest('auth: { type: bearer, token: a,hunter2 }'))
  expect(warnings.map(formatIssue)).toEqual([
    '5:36: requests.it.auth: A key with no value is ignored',
  ])
})

it('keeps control codes out of a message', () => {
  expect(faultOf(`${HEAD}requests: { "\\e[2J": 1 }`).message).not.toContain('\u001b')
})
