// npm runs this in a bare clone when the kit is installed from a git URL, so it must build the
// packages. pnpm runs it after every install, where there is nothing to do.
import { execSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
  // pnpm would stop to ask before replacing the folder that npm made.
  rmSync('node_modules', { recursive: true, force: true })
  execSync(`npx -y ${packageManager} run setup:light`, { stdio: 'inherit' })
}
