// Times the type checker on an API of 1,000 endpoints, each with its own types and one call.
import { deepStrictEqual } from 'node:assert'
import { mkdirSync, writeFileSync } from 'node:fs'
import ts from 'typescript'
import { printTable } from './markdown'

const ENDPOINTS = 1000

const each = (line: (index: number) => string): string =>
  Array.from({ length: ENDPOINTS }, (_, index) => line(index)).join('\n')

const source = `
import { createApi, typed } from '@kit/api'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'

const api = createApi({
  client: createClient({ plugins: [retry()] }),
  strategy: 'softFail',
  endpoints: {
${each((n) => `e${n}: { path: '/things${n}/:id', params: typed<{ q${n}?: string }>(), response: typed<{ v${n}: number }>() },`)}
  },
})
${each((n) => `export const f${n} = async (): Promise<number | undefined> => (await api.e${n}({ pathParams: { id: 1 }, params: { q${n}: 'a' } })).data?.v${n}`)}
`

const file = 'node_modules/.cache/large-api.mts'
mkdirSync('node_modules/.cache', { recursive: true })
writeFileSync(file, source)
const { options } = ts.parseCommandLine(
  '--noEmit --strict --skipLibCheck --target es2022 --module nodenext'.split(' '),
)
const start = process.cpuUsage()
const startedAt = performance.now()
const problems = ts.getPreEmitDiagnostics(ts.createProgram([file], options))
const { user, system } = process.cpuUsage(start)
const elapsed = performance.now() - startedAt
deepStrictEqual(
  problems.map(({ messageText }) => messageText),
  [],
)
printTable(
  ['Endpoints', 'CPU, s', 'Elapsed, s'],
  [[ENDPOINTS, ((user + system) / 1e6).toFixed(1), (elapsed / 1000).toFixed(1)]],
)
