import { execFile } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { it } from 'vitest'

const app = fileURLToPath(new URL('..', import.meta.url))
const packages = join(app, '../../packages')
const toolchain = (name) => realpathSync(join(app, 'toolchains/node_modules', name))
const read = (...path) => readFileSync(join(...path), 'utf8')

const COMPILERS = {
  5: join(app, '../../node_modules/typescript/bin/tsc'),
  7: join(toolchain('typescript-7'), 'bin/tsc'),
}

// `types` maps a name under `@types` to the package that stands there.
const GLOBALS = {
  'Node 20': { types: { node: 'node-types-20' } },
  'Node 22': { types: { node: 'node-types-22' } },
  'Node 24': { types: { node: 'node-types-24' } },
  DOM: { types: {}, lib: ['DOM'] },
  'DOM and Node 24': { types: { node: 'node-types-24' }, lib: ['DOM'] },
  Workers: { types: { workers: '@cloudflare/workers-types' } },
  Bun: { types: { node: 'node-types-26', bun: 'bun-types' } },
}

// TypeScript 5 takes several times as long, so it gets fewer.
const CASES = [
  ...['Node 20', 'Node 22', 'Node 24', 'DOM'].map((globals) => [5, globals]),
  ...Object.keys(GLOBALS).map((globals) => [7, globals]),
]

const entryPoints = readdirSync(packages)
  .filter((folder) => existsSync(join(packages, folder, 'package.json')))
  .map((folder) => JSON.parse(read(packages, folder, 'package.json')))
  .flatMap(({ name, exports }) =>
    Object.keys(exports)
      .filter((path) => exports[path].import)
      .map((path) => name + path.slice(1)),
  )

/** Fills `project` with a consumer that has each file as an ES module and as CommonJS. */
function writeProject(project, { types, lib = [] }) {
  const modules = join(project, 'node_modules')
  mkdirSync(join(modules, '@types'), { recursive: true })
  symlinkSync(packages, join(modules, '@kit'))
  symlinkSync(toolchain('form-data'), join(modules, 'form-data'))
  for (const name in types) symlinkSync(toolchain(types[name]), join(modules, '@types', name))

  const sources = {
    entries: entryPoints
      .map((name, index) => `export * as entry${index} from '${name}'`)
      .join('\n'),
    usage: read(app, 'consumer/usage.ts'),
    ...(types.node && { node: read(app, 'consumer/node.ts') }),
  }
  for (const name in sources)
    for (const extension of ['mts', 'cts'])
      writeFileSync(join(project, `${name}.${extension}`), sources[name])

  const compilerOptions = {
    target: 'ES2022',
    lib: ['ES2022', ...lib],
    module: 'NodeNext',
    types: Object.keys(types),
    typeRoots: ['node_modules/@types'],
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    declaration: true,
    noEmit: true,
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
}

/** What the compiler says is wrong, and the files that it read. */
function compile(version, cwd) {
  return new Promise((resolve) => {
    execFile(process.execPath, [COMPILERS[version], '--listFiles'], { cwd }, (error, out, err) => {
      const lines = (out + err).split('\n').filter(Boolean)
      const files = lines.filter((line) => /^\S+\.[cm]?ts$/.test(line))
      resolve({ code: error?.code ?? 0, faults: lines.filter((it) => !files.includes(it)), files })
    })
  })
}

it.concurrent.for(CASES)(
  'compiles with TypeScript %i and the types of %s',
  async ([version, name], { expect, onTestFinished }) => {
    const globals = GLOBALS[name]
    const project = mkdtempSync(join(tmpdir(), 'kit-declarations-'))
    onTestFinished(() => rmSync(project, { recursive: true }))
    writeProject(project, globals)

    const { code, faults, files } = await compile(version, project)
    expect(faults).toEqual([])
    expect(code).toBe(0)

    // A stray reference to other global types would hide a missing name.
    const matching = (pattern) => files.filter((file) => pattern.test(file))
    expect(matching(/lib\.dom\.d\.ts$/)).toHaveLength(globals.lib ? 1 : 0)
    expect(matching(/@types\/node\/index\.d\.ts$/)).toEqual(
      globals.types.node ? [join(toolchain(globals.types.node), 'index.d.ts')] : [],
    )
    expect(matching(/core\/dist\/index\.d\.c?ts$/)).toHaveLength(2)
  },
)
