// Keeps every package's manifest in one shape, and the root manifest fit for installs from git.
// With --write it mends them; without, it lists what is out of step and fails.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'

interface Manifest {
  exports?: Record<string, unknown>
  dependencies?: Record<string, string>
  [field: string]: unknown
}

const write = process.argv.includes('--write')
const read = (path: string): string => readFileSync(path, 'utf8')
const folders = readdirSync('packages').filter((name) =>
  existsSync(`packages/${name}/package.json`),
)

function settle(path: string, wanted: string | object): void {
  const isText = typeof wanted === 'string'
  const found = existsSync(path) ? read(path) : 'null'
  if (isDeepStrictEqual(isText ? found : JSON.parse(found), wanted)) return
  if (write) {
    writeFileSync(path, isText ? wanted : `${JSON.stringify(wanted, null, 2)}\n`)
  } else {
    console.error(`${path} is out of step. Run: pnpm manifests --write`)
    process.exitCode = 1
  }
}

function exportTarget(path: string, declared: unknown): unknown {
  if (path.endsWith('.json')) return declared
  const file = `./dist/${path === '.' ? 'index' : path.slice(2)}`
  return {
    import: { types: `${file}.d.ts`, default: `${file}.js` },
    require: { types: `${file}.d.cts`, default: `${file}.cjs` },
  }
}

function asLibrary(manifest: Manifest): Manifest {
  const exports = { '.': null, ...manifest.exports, './package.json': './package.json' }
  const subpaths = Object.keys(exports)
    .filter((path) => path !== '.' && path !== './package.json')
    .map((path) => path.slice(2))
  // TypeScript's `node10` resolution reads no `exports`, so it is told where a subpath's types are.
  const legacyTypes = subpaths
    .filter((path) => !path.endsWith('.json'))
    .map((path) => [path, [`./dist/${path}.d.cts`]])
  return {
    files: ['dist', ...subpaths.filter((path) => path.endsWith('.json'))],
    main: './dist/index.cjs',
    types: './dist/index.d.cts',
    ...(legacyTypes.length > 0 && { typesVersions: { '*': Object.fromEntries(legacyTypes) } }),
    exports: Object.fromEntries(
      Object.entries(exports).map(([path, declared]) => [path, exportTarget(path, declared)]),
    ),
  }
}

function standardManifest(folder: string, manifest: Manifest): Manifest {
  // A command is run and never imported, so it has no exports, types or CJS copy.
  const command = { files: ['bin', 'dist'], exports: { './package.json': './package.json' } }
  const entry = manifest.bin ? ' src/main.ts --format esm --no-dts' : ''
  return {
    ...manifest,
    name: `@kit/${folder}`,
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20' },
    ...(manifest.bin ? command : asLibrary(manifest)),
    scripts: {
      build: `tsup${entry} --config ../../tsup.config.ts`,
      prepack: `turbo run build --filter @kit/${folder} --output-logs errors-only`,
    },
  }
}

// npm installs only the root of a git URL, so the root lists each package and all they need.
const dependencies: Record<string, string> = {}
for (const folder of folders) {
  const manifest: Manifest = JSON.parse(read(`packages/${folder}/package.json`))
  settle(`packages/${folder}/package.json`, standardManifest(folder, manifest))
  settle(`packages/${folder}/LICENSE`, read('LICENSE'))
  Object.assign(dependencies, manifest.dependencies)
}
for (const folder of folders) dependencies[`@kit/${folder}`] = `file:packages/${folder}`

settle('package.json', {
  ...JSON.parse(read('package.json')),
  dependencies: Object.fromEntries(Object.entries(dependencies).sort()),
})

const overrides = folders.map((folder) => `  "@kit/${folder}": workspace:*\n`).join('')
settle(
  'pnpm-workspace.yaml',
  read('pnpm-workspace.yaml').replace(/^overrides:.*/ms, `overrides:\n${overrides}`),
)
