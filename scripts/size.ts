// Prints what each set of imports adds to a browser bundle, and fails past a limit.
import { gzipSync } from 'node:zlib'
import { bundle } from './bundle'
import bundles from './size-limits.json' with { type: 'json' }

const gzippedSize = (code: Uint8Array): number => gzipSync(code, { level: 9 }).length

const row = (name: string, ...cells: (string | number)[]): string =>
  name.padEnd(48) + cells.map((cell) => `${cell}`.padStart(10)).join('')

console.log(row('bytes', 'minified', 'gzipped', 'limit'))
for (const { imports, limit } of bundles) {
  const code = await bundle(imports, process.cwd())
  const gzipped = gzippedSize(code)
  const over = gzipped > limit
  console.log(
    row(Object.values(imports).join(', '), code.length, gzipped, limit, over ? 'OVER' : ''),
  )
  if (over) process.exitCode = 1
}

// The README's table. These have no limits of their own.
const MAIN_IMPORTS = {
  retry: 'retry',
  timeout: 'timeout',
  'circuit-breaker': 'circuitBreaker',
  failover: 'failover',
  dedupe: 'dedupe',
  cache: 'cache',
  auth: 'bearer',
  limit: 'rateLimit',
  poll: 'poll',
  progress: 'progress',
  telemetry: 'logger',
  preset: 'recommended',
  sveltekit: 'forLoad',
  api: 'createApi',
  transforms: 'transforms',
  'config-loader/browser': 'createRunner',
}

const core = { '@kit/core': 'createClient' }
const coreSize = gzippedSize(await bundle(core, process.cwd()))
console.log(`\n${row('bytes added to createClient', '', 'gzipped')}`)
for (const [entry, name] of Object.entries(MAIN_IMPORTS)) {
  const code = await bundle({ ...core, [`@kit/${entry}`]: name }, process.cwd())
  console.log(row(name, '', gzippedSize(code) - coreSize))
}
