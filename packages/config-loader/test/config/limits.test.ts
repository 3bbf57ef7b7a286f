// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config's own syntax
import { expect, it } from 'vitest'
import { loadConfig } from '../../src/config/load'
import { parseConfig } from '../../src/config/parse'
import { faultOf, folderWith, MINIMAL } from './support'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

it('refuses a file or text over 4 MiB', () => {
  const full = `${MINIMAL}#`.padEnd(4 * 1024 * 1024, 'x')
  const path = folderWith({ full, over: `${full}x` })
  expect(loadConfig(path('full')).config.version).toBe(1)
  expect(() => loadConfig(path('over'))).toThrow('larger than 4 MiB')
  expect(() => parseConfig(`${full}x`)).toThrow('longer than 4 MiB')
})

it('allows 64 levels and no more', () => {
  const nested = (depth) => `${MINIMAL}x-a: ${'['.repeat(depth)}${']'.repeat(depth)}`
  expect(parseConfig(nested(64)).config.version).toBe(1)
  for (const text of [nested(65), nested(500_000), '- '.repeat(500_000)]) {
    expect(faultOf(text).message).toContain('more than 64 levels')
  }
})

it('refuses a config that contains itself', () => {
  const object = {}
  object.self = object
  for (const source of [object, 'a: &a [*a]', 'a: &a { <<: *a }']) {
    expect(faultOf(source).message).toContain('contains itself')
  }
})

it('bounds what aliases and variables expand to', () => {
  const levels = times(30, (level) => `x-${level + 1}: &a${level + 1} [*a${level}, *a${level}]`)
  expect(faultOf(`x-0: &a0 a\n${levels.join('\n')}`).message).toContain('250000 keys and values')

  const long = 'x'.repeat(1024 * 1024)
  expect(faultOf(`a: &a ${long}\nb: [${'*a,'.repeat(16)}]`).message).toContain('16 MiB')
  const text = `${MINIMAL}params:\n  a: ${'${env.A}'.repeat(17)}`
  expect(faultOf(text, { env: { A: long } }).message).toContain('16 MiB')
})

it('lets a thousand requests share an anchor', () => {
  const requests = times(1000, (index) => `  r${index}: { <<: *shared, method: GET }`)
  const text = `baseUrl: /\nx-shared: &shared { path: /, retry: 2 }\nrequests:\n${requests.join('\n')}`
  expect(Object.keys(parseConfig(text).config.requests)).toHaveLength(1000)
})

it('bounds the depth of extends and the number of files', () => {
  const chain = times(101, (index) => [`f${index}`, index ? `extends: f${index - 1}` : MINIMAL])
  const path = folderWith(Object.fromEntries(chain))
  expect(loadConfig(path('f16')).config.version).toBe(1)
  expect(() => loadConfig(path('f17'))).toThrow('more than 16 files deep')
  expect(() => loadConfig({ extends: chain.map(([name]) => path(name)) })).toThrow('100 files')
})

it('lists 50 faults in the message and keeps all', () => {
  const error = faultOf({ baseUrl: '/', requests: Object.fromEntries(times(60, (n) => [n, 1])) })
  expect(error.issues).toHaveLength(60)
  expect(error.message).toMatch(/and 10 more$/)
})
