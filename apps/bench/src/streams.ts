// Measures how far 1 GB in each direction raises peak memory. This process is the server, and each
// transfer has a new one, since a process's peak never comes down.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { printTable } from './markdown'

const BYTES = 1e9
const CHUNK = Buffer.alloc(62_500, 'kit')
const TRANSFERS = {
  download: 'Download',
  'upload-once': "Upload with `redirect: 'error'` and `window: null`",
  upload: 'Upload without them',
}

function* chunks(): Iterable<Buffer> {
  for (let sent = 0; sent < BYTES; sent += CHUNK.length) yield CHUNK
}

const server = createServer(async (request, response) => {
  if (request.method === 'GET') {
    // Cacheable and of no stated length, so the cache learns that it is too big only by reading.
    response.setHeader('cache-control', 'max-age=60')
    return pipeline(chunks(), response)
  }
  let received = 0
  for await (const chunk of request) received += chunk.length
  response.end(`${received}`)
}).listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`

async function growth(client: string, transfer: string): Promise<number> {
  const file = fileURLToPath(new URL('transfer.ts', import.meta.url))
  const args = [...process.execArgv, file, client, transfer, url, `${BYTES}`]
  const { stdout } = await promisify(execFile)(process.execPath, args)
  return Number(stdout) / 1e6
}

const rows = []
for (const [transfer, name] of Object.entries(TRANSFERS)) {
  const cells = []
  for (const client of ['fetch', 'kit', 'node']) cells.push(await growth(client, transfer))
  rows.push([name, ...cells])
}
server.close()
printTable(
  ['1 GB', 'Bare `fetch`, MB', 'Through the plugins, MB', 'And on `nodeHandler`, MB'],
  rows,
)
