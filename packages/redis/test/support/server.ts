import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { describe, expect, vi } from 'vitest'
import { freePort } from '../../../../test/support/ports'

const installed = !spawnSync('redis-server', ['--version']).error
if (!installed && process.env.CI) throw new Error('redis-server must be installed when CI is set')
if (!installed) console.warn('Skipping the Redis tests: redis-server is not installed')

/** `describe`, skipped where there is no redis-server. */
export const withRedis = installed ? describe : describe.skip

/** Waits for a condition, with room for a loaded machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 })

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

const SLOT_RANGES = [
  [0, 5460],
  [5461, 10_922],
  [10_923, 16_383],
]

/** No node is declared dead until a test lowers the node timeout, however loaded the machine is. */
async function startNode() {
  const busPort = await freePort()
  const node = await startRedis(
    ...['--cluster-enabled', 'yes', '--cluster-port', `${busPort}`],
    ...['--cluster-node-timeout', '600000', '--repl-diskless-sync-delay', '0'],
  )
  return Object.assign(node, { busPort, id: await node.call('CLUSTER', 'MYID') })
}

/** Starts three masters that split the slots. With `replicas`, the next three nodes copy them. */
export async function startCluster({ replicas = false } = {}) {
  const nodes = []
  while (nodes.length < (replicas ? 6 : 3)) nodes.push(await startNode())
  const everyNodeSays = (question, check) =>
    eventually(async () => {
      for (const node of nodes) check(await node.call('CLUSTER', question))
    })
  for (const [i, node] of nodes.entries()) {
    await node.call('CLUSTER', 'SET-CONFIG-EPOCH', i + 1)
    if (i < 3) await node.call('CLUSTER', 'ADDSLOTSRANGE', ...SLOT_RANGES[i])
    for (const { port, busPort } of nodes.slice(0, i))
      await node.call('CLUSTER', 'MEET', '127.0.0.1', port, busPort)
  }
  await everyNodeSays('INFO', (info) => expect(info).toContain('cluster_state:ok'))
  for (const [i, replica] of nodes.slice(3).entries()) {
    await eventually(() => replica.call('CLUSTER', 'REPLICATE', nodes[i].id))
    await eventually(async () => expect(await replica.call('ROLE')).toContain('connected'))
  }
  if (replicas) await everyNodeSays('NODES', (list) => expect(list.match(/slave/g)).toHaveLength(3))
  return nodes
}

/** The place, among the nodes that `startCluster` gave, of the master that began with `key`. */
export async function masterOf(nodes, key) {
  const slot = await nodes[0].call('CLUSTER', 'KEYSLOT', key)
  return SLOT_RANGES.findIndex(([, last]) => slot <= last)
}

/** The two ways to lose a server, each with its way back. */
export const outages = [
  ['killed', (server) => server.kill(), (server) => server.start()],
  ['frozen', (server) => server.freeze(), (server) => server.thaw()],
]
