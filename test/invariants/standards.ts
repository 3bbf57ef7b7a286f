import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'

const packages = fileURLToPath(new URL('../../packages/', import.meta.url))
const NODE_ONLY = ['cli', 'node', 'openapi', 'redis']
const FORBIDDEN = /\beval\(|\bFunction\(|\bBuffer\b|\bprocess\.|\bsetImmediate\b|\brequire\(/g
/** Using one of these is work. Workers refuse the first five at module scope. */
const WATCHED = 'setTimeout setInterval fetch crypto performance queueMicrotask console'.split(' ')
const INERT = { TextEncoder, TextDecoder, URL, URLSearchParams }

/** The entry points that must run anywhere. */
export const portableEntries = readdirSync(packages)
  .filter((name) => !NODE_ONLY.includes(name))
  .map((name) => `${name}/src/${name === 'config-loader' ? 'browser' : 'index'}.ts`)
  .concat('core/src/plugin.ts')

/** Bundles an entry point's own source, loads it where Node is absent, and lists what is amiss. */
export async function breachesOf(entry: string): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    entryPoints: [packages + entry],
    bundle: true,
    write: false,
    metafile: true,
    minifyWhitespace: true,
    platform: 'neutral',
    format: 'esm',
    packages: 'external',
  })
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports)
  const breaches = [
    ...imports.filter(({ path }) => path.startsWith('node:')).map(({ path }) => `imports ${path}`),
    ...(outputFiles[0].text.match(FORBIDDEN) ?? []).map((text) => `uses ${text}`),
  ]
  return breaches.length ? breaches : workAtImport(entry)
}

/** With its dependencies this time. The build fails if one of them needs a module of Node's. */
async function workAtImport(entry: string): Promise<string[]> {
  const { outputFiles } = await build({
    entryPoints: [packages + entry],
    bundle: true,
    write: false,
    platform: 'browser',
    format: 'iife',
    globalName: 'exported',
    logLevel: 'silent',
  })
  const work = []
  const spy = (name) =>
    new Proxy(() => {}, {
      apply: () => void work.push(`calls ${name} at import`),
      get: (_target, key) => spy(`${name}.${String(key)}`),
    })
  const spies = Object.fromEntries(WATCHED.map((name) => [name, spy(name)]))
  runInNewContext(
    `Math.random = random; ${outputFiles[0].text}`,
    { ...INERT, ...spies, random: spy('Math.random') },
    { contextCodeGeneration: { strings: false } },
  )
  return work
}
