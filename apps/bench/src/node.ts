// CPU for a call and calls a second, on `@kit/node` and its rivals, with 16 calls in flight. Each
// client has a process of its own, so that it pays for its own garbage and nobody else's.
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createAuthority } from '../../../test/support/certificates'
import { printTable } from './markdown'
import { CLIENTS } from './node/clients'
import { nodeBinaries } from './node/versions'
import type { Measured, Order } from './node/worker'
import { takeTurns } from './rounds'

const NAMES = Object.keys(CLIENTS)
/** The engine tunes each process a little differently, so no figure comes from one alone. */
const SETS = 3
// Turns are short and many, so that a slow second of the machine falls on all clients alike.
const CASES = [
  { title: 'Small JSON', scheme: 'http', path: '/users', calls: 300, warmUp: 2500, rounds: 16 },
  { title: '1 MB of JSON', scheme: 'http', path: '/pages', calls: 16, warmUp: 0, rounds: 8 },
  {
    title: 'Small JSON over TLS',
    scheme: 'https',
    path: '/users',
    calls: 300,
    warmUp: 2500,
    rounds: 16,
  },
]

async function ask<Answer>(child: ChildProcess, message: object): Promise<Answer> {
  child.send(message)
  return (await once(child, 'message'))[0]
}

/** Starts a process for each client, and gives what each took in each round. */
async function runSet(
  execPath: string,
  order: Order,
  count: number,
): Promise<Map<string, Measured[]>> {
  // Node's own fetch can be told whom to trust only in this way.
  const env = { NODE_EXTRA_CA_CERTS: caFile }
  const worker = new URL('node/worker.ts', import.meta.url)
  const workers = new Map(NAMES.map((name) => [name, fork(worker, [name], { execPath, env })]))
  for (const child of workers.values()) child.on('exit', (code) => code && process.exit(code))
  const rounds = await takeTurns(NAMES, count, (name) =>
    ask<Measured>(workers.get(name) as ChildProcess, order),
  )
  for (const child of workers.values()) child.disconnect()
  return rounds
}

/** One column of the table: a cell for each client. */
async function measure(execPath: string, order: Order, rounds: number): Promise<string[]> {
  const sets: Map<string, Measured[]>[] = []
  while (sets.length < SETS) sets.push(await runSet(execPath, order, rounds))
  // Totals and not medians, since a full collection falls in only some of the turns.
  const total = (name: string, field: keyof Measured): number =>
    sets.flatMap((set) => set.get(name) ?? []).reduce((sum, round) => sum + round[field], 0)
  return NAMES.map((name) => {
    const cpu = total(name, 'cpu') / total('bare fetch', 'cpu')
    const rate = Math.round((order.calls * rounds * SETS) / total(name, 'seconds'))
    return `${cpu.toFixed(2)} (${rate.toLocaleString('en')}/s)`
  })
}

const authority = createAuthority()
const folder = mkdtempSync(join(tmpdir(), 'kit-bench-'))
const caFile = join(folder, 'ca.pem')
writeFileSync(caFile, authority.ca)
process.on('exit', () => rmSync(folder, { recursive: true }))
const server = fork(new URL('node/server.ts', import.meta.url))
const ports = await ask<Record<string, number>>(server, authority.issue())

for (const [version, execPath] of nodeBinaries()) {
  const columns: string[][] = []
  for (const { scheme, path, calls, warmUp, rounds } of CASES) {
    const baseUrl = `${scheme}://127.0.0.1:${ports[scheme]}`
    columns.push(await measure(execPath, { baseUrl, path, calls, warmUp }, rounds))
  }
  printTable(
    [`Node ${version}`, ...CASES.map(({ title }) => title)],
    NAMES.map((name, row) => [name, ...columns.map((cells) => cells[row] ?? '')]),
  )
  console.log()
}
server.disconnect()
