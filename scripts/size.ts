// Prints what each set of imports adds to a browser bundle, and fails past a limit.
import { gzipSync } from 'node:zlib'
import { bundle } from './bundle'
import bundles from './size-limits.json' with { type: 'json' }

const row = (name: string, ...cells: (string | number)[]): string =>
  name.padEnd(48) + cells.map((cell) => `${cell}`.padStart(10)).join('')

console.log(row('bytes', 'minified', 'gzipped', 'limit'))
for (const { imports, limit } of bundles) {
  const code = await bundle(imports, process.cwd())
  const gzipped = gzipSync(code, { level: 9 }).length
  const over = gzipped > limit
  console.log(
    row(Object.values(imports).join(', '), code.length, gzipped, limit, over ? 'OVER' : ''),
  )
  if (over) process.exitCode = 1
}
