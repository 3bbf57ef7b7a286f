// Prints what each set of imports adds to a browser bundle, and fails past a limit.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import bundles from './size-limits.json' with { type: 'json' }

async function bundle(imports: Partial<Record<string, string>>): Promise<Uint8Array> {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export { ${names} } from '${from}'`)
    .join('\n')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    // Without the root tsconfig's paths, the imports resolve to the built packages.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  })
  return Buffer.concat(outputFiles.map((file) => file.contents))
}

const row = (name: string, ...cells: (string | number)[]): string =>
  name.padEnd(48) + cells.map((cell) => `${cell}`.padStart(10)).join('')

console.log(row('bytes', 'minified', 'gzipped', 'limit'))
for (const { imports, limit } of bundles) {
  const code = await bundle(imports)
  const gzipped = gzipSync(code, { level: 9 }).length
  const over = gzipped > limit
  console.log(
    row(Object.values(imports).join(', '), code.length, gzipped, limit, over ? 'OVER' : ''),
  )
  if (over) process.exitCode = 1
}
