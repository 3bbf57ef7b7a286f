import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { createApi } from '@kit/api'
import { generateEndpoints } from '@kit/openapi'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { documentOf, OPENAPI_3, SWAGGER_2 } from './support/cases'
import { startExpress, startPrism } from './support/servers'

// Neither server reads every style. Each skips the cases that it crashes on, does not check, or
// refuses as OpenAPI's own examples write them. templates.test.ts checks most of those.
const BEYOND_PRISM =
  /^path (simple .*(list|object)|(label|matrix) (list|object)|label exploded object)|spaceDelimited|pipeDelimited object|^cookie|as JSON|^form with a (list|JSON|comma)|^multipart/
const BEYOND_PRISM_IN_SWAGGER = /ssv|^path|^formData/
const BEYOND_EXPRESS =
  /label|matrix|^(path|header|cookie) .*(object|exploded list|JSON)|Delimited object|^form with a (JSON|comma|pipe)/

describe.each([
  ['Prism', '3.0.3', startPrism, OPENAPI_3, BEYOND_PRISM],
  ['Prism', '2.0', startPrism, SWAGGER_2, BEYOND_PRISM_IN_SWAGGER],
  ['express-openapi-validator', '3.1.0', startExpress, OPENAPI_3, BEYOND_EXPRESS],
])('%s, on a document of version %s', (name, version, start, all, beyond) => {
  const cases = all.filter((item) => !beyond.test(item.name))
  let server
  let api

  beforeAll(async () => {
    mkdirSync('.generated', { recursive: true })
    const file = resolve('.generated', `${name}-${version}`)
    writeFileSync(`${file}.json`, JSON.stringify(documentOf(version, cases)))
    const { text, warnings } = await generateEndpoints(`${file}.json`)
    expect(warnings).toEqual([])
    writeFileSync(`${file}.ts`, text)
    const { endpoints } = await import(`${file}.ts`)
    server = await start(`${file}.json`)
    api = createApi({ baseUrl: server.url, endpoints, strategy: 'softFail' })
  })
  afterAll(() => server?.stop())

  it.each(cases.map((item, index) => [item.name, item, `c${index}`]))(
    'accepts %s',
    async (_name, { good, bad }, endpoint) => {
      const { status, error, headers } = await api[endpoint](good)
      expect([status, error?.data, headers.get('sl-violations')]).toEqual([204, undefined, null])
      expect([400, 415, 422]).toContain((await api[endpoint](bad)).status)
    },
  )
})
