// Generates a client for GitHub's API, and type-checks a program that makes 50 calls with it, beside
// openapi-typescript with openapi-fetch. Each step is a whole command, as a user would run it.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { bundle } from '../../../scripts/bundle'
import { printTable } from './markdown'
import { writePrograms } from './openapi-programs'
import { median, ratio, takeTurns } from './rounds'

const ROUNDS = 5
const folder = fileURLToPath(new URL('../openapi', import.meta.url))
const DOCUMENT = 'node_modules/@octokit/openapi/generated/api.github.com.json'
const COMPILE =
  '--noEmit --strict --skipLibCheck --target es2022 --module preserve --typeRoots none'
const COMPILERS = { '5.9': 'typescript/bin/tsc', '7.1': 'typescript-7/bin/tsc --ignoreConfig' }

execFileSync('pnpm', ['install', '--ignore-workspace', '--frozen-lockfile', '--silent'], {
  cwd: folder,
})
mkdirSync(`${folder}/.generated`, { recursive: true })

/** The seconds that a Node program takes from start to end. It must succeed. */
async function time(command: string): Promise<number> {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, command.split(' '), {
    cwd: folder,
  })
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`)
  return (performance.now() - start) / 1000
}

async function compare(step: string, commands: Record<'kit' | 'rival', string>): Promise<string[]> {
  const times = await takeTurns(['kit', 'rival'], ROUNDS, (name) => time(commands[name as 'kit']))
  const seconds = (name: string): string => median(times.get(name) ?? []).toFixed(2)
  return [step, seconds('kit'), seconds('rival'), ratio(times, 'kit', 'rival').toFixed(2)]
}

const rows = [
  await compare('Generate', {
    kit: `../../../packages/cli/bin/kit.js openapi ${DOCUMENT} -o .generated/github.ts`,
    rival: `node_modules/openapi-typescript/bin/cli.js ${DOCUMENT} -o .generated/schema.ts`,
  }),
]

const programs = writePrograms(JSON.parse(readFileSync(`${folder}/${DOCUMENT}`, 'utf8')))
for (const [name, text] of Object.entries(programs))
  writeFileSync(`${folder}/.generated/${name}.ts`, text)
for (const [version, compiler] of Object.entries(COMPILERS)) {
  const check = (name: string): string =>
    `node_modules/${compiler} ${COMPILE} .generated/${name}.ts`
  rows.push(
    await compare(`Type check, TypeScript ${version}`, {
      kit: check('kit'),
      rival: check('rival'),
    }),
  )
}
printTable(['Step', 'kit, s', 'openapi-typescript, s', 'Ratio'], rows)

const sizes = []
for (const names of ['', 'reposGet, issuesListForRepo, issuesCreate', 'endpoints']) {
  const code = await bundle(
    { '@kit/api': 'createApi', ...(names && { './.generated/github.ts': names }) },
    folder,
  )
  sizes.push([names || 'nothing', gzipSync(code, { level: 9 }).length])
}
console.log()
printTable(['Imports, beside createApi', 'Gzipped, B'], sizes)
