// Downloads 1 GB through twenty cuts, checks its digest, and measures how far peak memory rose.
// This process is the server, and each download has a new one, since a peak never comes down.
import { strictEqual } from 'node:assert'
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { printTable } from './markdown'

const BYTES = 1e9
const BLOCK_BYTES = 62_500
const CUTS = 20
/** Odd, so that no cut falls between two blocks. */
const BYTES_BEFORE_CUT = 47_000_001

/** Each block holds its own number, so a byte in the wrong place changes the digest. */
function* blocks(start: number, end: number): Iterable<Buffer> {
  for (let at = start - (start % BLOCK_BYTES); at < end; at += BLOCK_BYTES)
    yield Buffer.alloc(BLOCK_BYTES, `${at},`).subarray(Math.max(start - at, 0), end - at)
}

let cutsLeft = 0
const server = createServer(async (request, response) => {
  if (request.method === 'HEAD') return response.end()
  const start = Number(/\d+/.exec(request.headers.range ?? '0'))
  response.setHeader('etag', '"1"').setHeader('content-length', BYTES - start)
  if (start) response.writeHead(206, { 'content-range': `bytes ${start}-${BYTES - 1}/${BYTES}` })
  if (!cutsLeft) return pipeline(blocks(start, BYTES), response)
  cutsLeft--
  await pipeline(blocks(start, start + BYTES_BEFORE_CUT), response, { end: false })
  response.destroy()
}).listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`

const expected = createHash('sha256')
for (const block of blocks(0, BYTES)) expected.update(block)
const digest = expected.digest('hex')

async function row(name: string, client: 'fetch' | 'kit', cuts: number): Promise<string[]> {
  cutsLeft = cuts
  const file = fileURLToPath(new URL('download.ts', import.meta.url))
  const { stdout } = await promisify(execFile)(process.execPath, [
    ...process.execArgv,
    ...[file, client, url],
  ])
  const result: { digest: string; growth: number; seconds: number } = JSON.parse(stdout)
  strictEqual(result.digest, digest)
  strictEqual(cutsLeft, 0)
  return [name, `${cuts}`, result.seconds.toFixed(1), (result.growth / 1e6).toFixed(0)]
}

const rows = [await row('Bare `fetch`', 'fetch', 0), await row('`resume()`', 'kit', CUTS)]
server.close()
printTable(['1 GB', 'Cuts', 'Seconds', 'Memory, MB'], rows)
