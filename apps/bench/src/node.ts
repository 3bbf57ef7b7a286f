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
import { median, ratio, takeTurns } from './rounds'

const NAMES = Object.keys(CLIENTS)
/** The engine tunes each process a little differently, so no figure comes from one alone. */
const SETS = 3
const ROUNDS = 3
const CASES = [
  { title: 'Small JSON', scheme: 'http', path: '/users', calls: 2000 },
  { title: '1 MB of JSON', scheme: 'http', path: '/pages', calls: 24 },
  { title: 'Small JSON over TLS', scheme: 'https', path: '/users', calls: 2000 },
]

async function ask<Answer>(child: ChildProcess, message: object): Promise<Answer> {
  child.send(message)
  return (await once(child, 'message'))[0]
}

/** Starts a process for each client, and gives what each took in each round. */
async function runSet(execPath: string, order: Order): Promise<Map<string, Measured[]>> {
  // Node's own fetch can be told whom to trust only in this way.
  const env = { NODE_EXTRA_CA_CERTS: caFile }
  const worker = new URL('node/worker.ts', import.meta.url)
  const workers = new Map(NAMES.map((name) => [name, fork(worker, [name], { execPath, env })]))
  for (const child of workers.values()) child.on('exit', (code) => code && process.exit(code))
  const rounds = await takeTurns(NAMES, ROUNDS, (name) =>
    ask<Measured>(workers.get(name) as ChildProcess, order),
  )
  for (const child of workers.values()) child.disconnect()
  return rounds
}

/** One column of the table: a cell for each client. */
async function measure(execPath: string, order: Order): Promise<string[]> {
  const sets: Map<string, Measured[]>[] = []
  while (sets.length < SETS) sets.push(await runSet(execPath, order))
  const roundsOf = (name: string): Measured[] => sets.flatMap((set) => set.get(name) ?? [])
  const cpu = new Map(NAMES.map((name) => [name, roundsOf(name).map((round) => round.cpu)]))
  return NAMES.map((name) => {
    const rate = Math.round(order.calls / median(roundsOf(name).map(({ seconds }) => seconds)))
    return `${ratio(cpu, name, 'bare fetch').toFixed(2)} (${rate.toLocaleString('en')}/s)`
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
  for (const { scheme, path, calls } of CASES) {
    const baseUrl = `${scheme}://127.0.0.1:${ports[scheme]}`
    columns.push(await measure(execPath, { baseUrl, path, calls }))
  }
  printTable(
    [`Node ${version}`, ...CASES.map(({ title }) => title)],
    NAMES.map((name, row) => [name, ...columns.map((cells) => cells[row] ?? '')]),
  )
  console.log()
}
server.disconnect()
