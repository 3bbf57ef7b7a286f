// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config's own syntax
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import Ajv from 'ajv'
import { expect, it } from 'vitest'
import { parse } from 'yaml'
import { jsonSchema } from '../../src/config/json-schema'
import { parseConfig } from '../../src/config/parse'
import { MINIMAL } from './support'

const validate = new Ajv({ allowUnionTypes: true }).compile(jsonSchema())

it('ships a current schema.json (vitest --update writes it)', async () => {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome')
  const formatted = execFileSync(
    process.execPath,
    [biome, 'format', '--stdin-file-path=schema.json'],
    { input: JSON.stringify(jsonSchema()), encoding: 'utf8' },
  )
  await expect(formatted).toMatchFileSnapshot('../../schema.json')
})

it.each([
  [true, 'headers: { a: 1, b: true }'],
  [true, 'timeout: 5s'],
  [true, 'retry: { retries: "${env.N:2}", methods: [get] }'],
  [true, 'auth: { type: basic, username: 7, password: 1234 }'],
  [true, 'paginate: { by: cursor, cursor: next }'],
  [true, 'x-note: [1]'],
  [true, 'proxy: env'],
  [true, 'proxy: false'],
  [true, 'tls: { pfx: me.p12, passphrase: 1234 }'],
  [true, 'cookies: "${env.COOKIES:true}"'],
  [false, 'proxy: proxy.example.com'],
  [false, 'tls: { ca: [a.pem] }'],
  [false, 'timeout: soon'],
  [false, 'retry: { retries: -1 }'],
  [false, 'auth: { type: digest }'],
  [false, 'headers: { a: [1] }'],
  [false, 'version: 2'],
])('agrees with the loader that it is %s that %s is valid', (isValid, line) => {
  const load = () => parseConfig(MINIMAL + line)
  if (isValid) expect(load).not.toThrow()
  else expect(load).toThrow()
  expect(validate(parse(MINIMAL + line))).toBe(isValid)
})

it.each(['config', 'connections'])('accepts the examples of %s.md, as does the loader', (name) => {
  const page = readFileSync(new URL(`../../../../docs/${name}.md`, import.meta.url), 'utf8')
  const [whole, ...parts] = [...page.matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => text)
  expect(parts.length).toBeGreaterThan(0)
  for (const text of [whole, ...parts]) {
    expect(validate(parse(text))).toBe(true)
    const env = { API_KEY: 'key', PROXY_PASSWORD: 'a', PASSPHRASE: 'b', CLIENT_KEY: 'c' }
    const { warnings } = parseConfig(whole, { overlays: [text], env })
    expect(warnings).toEqual([])
  }
})
