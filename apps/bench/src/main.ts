// Runs the sections named on the command line, or all of them. Each has a process of its own, so
// that none inherits another's heap or optimised code.
import { spawnSync } from 'node:child_process'
import { availableParallelism, cpus, type } from 'node:os'
import { fileURLToPath } from 'node:url'

const SECTIONS = [
  'node',
  'calls',
  'cache',
  'extend',
  'scale',
  'heap',
  'streams',
  'resume',
  'bundles',
  'transforms',
  'types',
  'openapi',
]

const names = process.argv.slice(2)
const unknown = names.find((name) => !SECTIONS.includes(name))
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Choose from: ${SECTIONS.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${type()}, ${availableParallelism()} × ${cpus()[0]?.model}`)
for (const name of names.length ? names : SECTIONS) {
  console.log(`\n## ${name}\n`)
  const file = fileURLToPath(new URL(`${name}.ts`, import.meta.url))
  const { status } = spawnSync(process.execPath, [...process.execArgv, '--expose-gc', file], {
    stdio: 'inherit',
  })
  if (status !== 0) {
    console.error(`The section "${name}" failed.`)
    process.exitCode = 1
  }
}
