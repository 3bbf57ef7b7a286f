// Times `tsc` on an API of 1,000 endpoints, each with its own types and one call.
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'

const each = (line: (index: number) => string): string =>
  Array.from({ length: 1000 }, (_, index) => line(index)).join('\n')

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
const flags = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext'.split(' ')
const start = performance.now()
execFileSync('tsc', [...flags, file], { stdio: 'inherit' })
console.log(`1,000 endpoints type-check in ${((performance.now() - start) / 1000).toFixed(1)} s`)
