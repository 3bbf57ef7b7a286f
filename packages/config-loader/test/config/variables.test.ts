// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config's own syntax
import { expect, it } from 'vitest'
import { parseConfig } from '../../src/config/parse'
import { faultOf, MINIMAL, withRequest } from './support'

const bodyOf = (body, env) =>
  parseConfig({ baseUrl: '/', requests: { it: { path: '/', body } } }, { env }).config.requests.it
    .body

it('expands once, leaving $ and ${...} in a value as they are', () => {
  const A = "$& $1 $$ $' ${env.B} ${other}"
  expect(bodyOf('<${env.A}> ${other} $5', { A, B: 'b' })).toBe(`<${A}> \${other} $5`)
})

it('takes the default when a variable is unset or empty', () => {
  const body = ['${env.A:http://a:1}', '${env.A:}', '${env.EMPTY:b}', '${env.EMPTY}', '${env.C:d}']
  expect(bodyOf(body, { EMPTY: '', C: 'c' })).toEqual(['http://a:1', '', 'b', '', 'c'])
})

it('lets a variable stand for a number, a duration or a flag', () => {
  const text = `${MINIMAL}retry: \${env.N}\ntimeout: \${env.T:2s}\ncache: \${env.OFF}`
  expect(parseConfig(text, { env: { N: '4', OFF: 'false' } }).config).toMatchObject({
    retry: { retries: 4 },
    timeout: 2000,
    cache: false,
  })
})

it('names every missing variable in one error, and blames nothing else', () => {
  const { issues } = faultOf(
    withRequest(
      'timeout: ${env.A}',
      'body: ${env.B}${env.toString}',
      'transform: [{ select: "${env.C}" }]',
    ),
  )
  expect(issues.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '5 The environment variable A is not set',
    '6 The environment variable B is not set',
    '6 The environment variable toString is not set',
    '7 The environment variable C is not set',
  ])
})

it('needs no variable that is overridden, or is only in free text', () => {
  const text = `${MINIMAL}timeout: \${env.A}\ndescription: Set \${env.B}\nx-note: \${env.C}`
  expect(parseConfig(text, { overlays: [{ timeout: 5 }] }).config).toMatchObject({
    timeout: 5,
    description: 'Set ${env.B}',
  })
})

it.each(['${env.A', '${env.}', '${env.A B}', '${env.A:${env.B}}'])('refuses %s', (body) => {
  expect(() => bodyOf(body, { A: 'a' })).toThrow('Expected ${env.NAME}')
})

it('lists what came from the environment and what is a credential, longest first', () => {
  const text = withRequest(
    'headers: { Authorization: Bearer abcde, Accept: text/csv, X-Team: "team-${env.TEAM}" }',
    'params: { api_key: abcd, page: 1 }',
    'body: { user: { name: n, password: abc } }',
    'auth: { type: basic, username: u, password: ab }',
  )
  const { secrets } = parseConfig(text, { env: { TEAM: 'abcdef', UNUSED: 'x' } })
  expect(secrets).toEqual(['Bearer abcde', 'abcdef', 'abcde', 'abcd', 'abc', 'ab'])
})
