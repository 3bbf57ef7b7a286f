// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config's own syntax
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { stringify } from 'yaml'
import { ConfigError } from '../../src/config/error'
import { loadConfig } from '../../src/config/load'
import { parseConfig } from '../../src/config/parse'
import { schemas } from '../../src/config/schema'
import { folderWith, withRequest } from './support'

const RUNS = { seed: 5, numRuns: 400 }
const anyText = fc.string({ unit: 'binary' })
const marks = [
  ...'{}[]:,-?#"\'\\|>%!\t\n ',
  '//',
  '/*',
  '*/',
  '&a ',
  '*a',
  '<<: ',
  '---\n',
  ': ',
  '${env.',
  'A',
  '1',
]
const syntaxSoup = fc.string({ unit: fc.constantFrom(...marks), maxLength: 30 })
const withBody = (body) => ({ baseUrl: '/', requests: { it: { path: '/', body } } })

function loadsOrExplains(load, { placed = true } = {}) {
  try {
    expect(load().config.version).toBe(1)
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    expect(error.issues.length).toBeGreaterThan(0)
    if (placed) for (const { line } of error.issues) expect(line).toBeGreaterThan(0)
  }
}

it('meets any text with a config or with faults that have lines', () => {
  const text = fc.oneof(
    anyText,
    syntaxSoup,
    syntaxSoup.map((soup) => withRequest(`params: ${soup}`)),
  )
  const file = fc.constantFrom('a.yaml', 'a.json', undefined)
  fc.assert(
    fc.property(text, file, (source, name) =>
      loadsOrExplains(() => parseConfig(source, { file: name })),
    ),
    RUNS,
  )
})

it('meets any bytes in a config or .env file with a config or a ConfigError', () => {
  const property = fc.property(
    fc.uint8Array(),
    fc.constantFrom('api.yaml', '.env'),
    (bytes, name) => {
      const path = folderWith({ 'api.yaml': withRequest(), [name]: bytes })
      loadsOrExplains(() => loadConfig(path('api.yaml')), { placed: false })
    },
  )
  fc.assert(property, { ...RUNS, numRuns: 100 })
})

it('meets any value under any key with a config or a ConfigError', () => {
  const key = fc.constantFrom(
    ...Object.keys(schemas().request.shape),
    'requests',
    'version',
    'type',
    'by',
    'until',
  )
  const value = fc.anything({
    key,
    withBigInt: true,
    withDate: true,
    withNullPrototype: true,
    maxDepth: 2,
  })
  const property = fc.property(key, value, (name, given) => {
    for (const overlay of [{ [name]: given }, { requests: { it: { [name]: given } } }]) {
      loadsOrExplains(() => parseConfig(withRequest(), { overlays: [overlay] }), { placed: false })
    }
  })
  fc.assert(property, RUNS)
})

it('reads JSON as JSON.parse does, with comments or without, and YAML likewise', () => {
  const data = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary' }),
    syntaxSoup.map((soup) => soup.replaceAll('$', '')),
  )
  const property = fc.property(data, syntaxSoup, (value, comment) => {
    const json = JSON.stringify(withBody([value]), null, '\t')
    const parsed = JSON.parse(json)
    const commented = json.replaceAll('\n', () => ` // ${comment.replaceAll('\n', '')}\n/* " */`)
    for (const text of [
      JSON.stringify(parsed),
      json,
      commented,
      stringify(parsed, { defaultStringType: 'QUOTE_DOUBLE' }),
    ]) {
      const { body } = parseConfig(text).config.requests.it
      const rounded = JSON.stringify(body, (_key, item) =>
        typeof item === 'bigint' ? Number(item) : item,
      )
      expect(rounded).toBe(JSON.stringify(parsed.requests.it.body))
    }
  })
  fc.assert(property, RUNS)
})

it('puts in any value of a variable unchanged', () => {
  const property = fc.property(fc.oneof(anyText, syntaxSoup), (A) => {
    const { config } = parseConfig(withBody('${env.A}|${env.A}'), { env: { A } })
    expect(config.requests.it.body).toBe(`${A}|${A}`)
  })
  fc.assert(property, RUNS)
})
