// npm runs this in a bare clone when the kit is installed from a git URL, so it must build the
// packages. Only pnpm can link the workspace, so it replaces what npm has just installed. That
// also leaves a working checkout after a plain `npm install`.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

// True after `pnpm install`, and the second time that npm runs this for one git install. The files
// tell, where the environment cannot: an npm started by a pnpm script inherits pnpm's user agent.
const installedByPnpm =
  existsSync('node_modules/.pnpm') && !existsSync('node_modules/.package-lock.json')

if (!installedByPnpm) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
  console.log(`This is a pnpm workspace. Installing and building it with ${packageManager}.`)
  // pnpm would stop to ask before replacing a folder that npm made.
  for (const folder of ['.', ...readdirSync('packages').map((name) => `packages/${name}`)]) {
    if (existsSync(`${folder}/node_modules`)) rmSync(`${folder}/node_modules`, { recursive: true })
  }
  execSync(`npx -y ${packageManager} run setup:packages`, { stdio: 'inherit' })
}

// With no lockfile of its own, a later `npm install` would plan from pnpm's links, and crash after
// minutes and before any script could explain. An empty one, which git ignores, makes it start anew.
writeFileSync('package-lock.json', '{ "lockfileVersion": 3, "packages": {} }\n')
