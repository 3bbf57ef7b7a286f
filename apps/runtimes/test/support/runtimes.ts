import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

const modules = fileURLToPath(new URL('../../node_modules', import.meta.url))
const env = { PATH: process.env.PATH, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' }

// The YAML parser reads these two variables.
const DENO_PERMISSIONS = ['--allow-net=127.0.0.1', '--allow-env=LOG_TOKENS,LOG_STREAM']

function node(major) {
  const beside = dirname(realpathSync(join(modules, 'node-versions')))
  const command = [join(beside, `node-${major}/bin/node`)]
  return { name: `Node ${major}`, command, host: ['hosts/node.js'], version: `${major}.` }
}

/** The runtimes that run a script. `version` is how the one that they report must begin. */
export const scriptRuntimes = [
  node(20),
  node(22),
  node(24),
  {
    name: 'Bun',
    command: [join(modules, 'bun/bin/bun.exe'), '--no-install'],
    host: ['hosts/bun.js'],
    version: '1.4.',
  },
  {
    name: 'Deno',
    command: [join(modules, 'deno/deno'), 'run', '--no-prompt', ...DENO_PERMISSIONS],
    host: ['hosts/deno.js'],
    version: '2.9.',
  },
]

/** workerd at each compatibility date in hosts/workerd.capnp. */
export const workers = ['oldest', 'recent'].map((config) => ({
  name: `workerd (${config})`,
  command: [createRequire(import.meta.url)('workerd').default],
  host: ['serve', 'hosts/workerd.capnp', config, '--control-fd=1'],
  version: 'Cloudflare-Workers',
}))

/** For `describe.skipIf`. Says why it skips, and throws instead when `CI` is set. */
export function isMissing({ name, command }) {
  if (existsSync(command[0])) return false
  const reason = `${name} is not installed for this platform`
  if (process.env.CI) throw new Error(reason)
  console.warn(`Skipping its tests: ${reason}`)
  return true
}

export function launch({ command: [binary, ...flags] }, root, args) {
  return spawn(binary, [...flags, ...args], {
    cwd: root,
    env: { ...env, DENO_DIR: `${root}/deno` },
  })
}

/** Starts suite/app.js as a server in `runtime`. Each host prints its port as a line of JSON. */
export async function startServer(runtime, root) {
  const child = launch(runtime, root, runtime.host)
  let log = ''
  child.stderr.on('data', (chunk) => {
    log += chunk
  })
  const exited = once(child, 'close').then(() => {
    throw new Error(`${runtime.name} has exited:\n${log}`)
  })
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited])
  const origin = `http://127.0.0.1:${JSON.parse(line).port}`
  const get = (path, query) =>
    Promise.race([fetch(`${origin}${path}?${new URLSearchParams(query)}`), exited])
  return {
    get,
    version: async () => (await get('/version')).text(),
    run: async (query) => (await get('/case', query)).text(),
    stop: () => child.kill('SIGKILL'),
  }
}
