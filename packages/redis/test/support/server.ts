import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { describe, vi } from 'vitest'

const installed = !spawnSync('redis-server', ['--version']).error
if (!installed && process.env.CI) throw new Error('redis-server must be installed when CI is set')
if (!installed) console.warn('Skipping the Redis tests: redis-server is not installed')

/** `describe`, skipped where there is no redis-server. */
export const withRedis = installed ? describe : describe.skip

/** Waits for a condition, with room for a loaded machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 })

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Starts a redis-server on a free loopback port. What it `SAVE`s outlasts `kill` and `start`. */
export async function startRedis(...flags) {
  const port = await freePort()
  const dir = mkdtempSync(join(tmpdir(), 'kit-redis-'))
  let child
  const server = {
    port,
    async start() {
      const settings = ['--port', `${port}`, '--bind', '127.0.0.1', '--dir', dir, '--save', '']
      child = spawn('redis-server', [...settings, ...flags], {
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      let log = ''
      await new Promise((resolve, reject) => {
        child.on('close', () => reject(new Error(`redis-server exited:\n${log}`)))
        child.stdout.on('data', (chunk) => {
          log += chunk
          if (log.includes('Ready to accept connections')) resolve()
        })
      })
    },
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
    async stop() {
      await server.kill()
      rmSync(dir, { recursive: true, force: true })
    },
    /** Sends one command on a connection of its own. */
    async call(...command) {
      const admin = new Redis(port, '127.0.0.1')
      try {
        return await admin.call(...command)
      } finally {
        admin.disconnect()
      }
    },
  }
  await server.start()
  return server
}

/** Starts two cluster nodes that split the slots between them. */
export async function startCluster() {
  const nodes = []
  let busPort
  for (const slots of [
    [0, 8191],
    [8192, 16_383],
  ]) {
    busPort = await freePort()
    const node = await startRedis('--cluster-enabled', 'yes', '--cluster-port', `${busPort}`)
    nodes.push(node)
    await node.call('CLUSTER', 'ADDSLOTSRANGE', ...slots)
  }
  await nodes[0].call('CLUSTER', 'MEET', '127.0.0.1', nodes[1].port, busPort)
  await eventually(async () => {
    for (const node of nodes) {
      const info = await node.call('CLUSTER', 'INFO')
      if (!info.includes('cluster_state:ok')) throw new Error(info)
    }
  })
  return nodes
}

/** The two ways to lose a server, each with its way back. */
export const outages = [
  ['killed', (server) => server.kill(), (server) => server.start()],
  ['frozen', (server) => server.freeze(), (server) => server.thaw()],
]
