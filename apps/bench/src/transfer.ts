// One transfer of streams.ts. It prints the bytes by which resident memory grew at its peak.
import { ok, strictEqual } from 'node:assert'
import { bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { createClient, pending } from '@kit/core'
import { concurrency, rateLimit } from '@kit/limit'
import { nodeHandler } from '@kit/node'
import { recommended } from '@kit/preset'
import { type Progress, progress } from '@kit/progress'
import { hedge } from '@kit/retry'
import { logger, requestId } from '@kit/telemetry'

const CHUNK_BYTES = 62_500
const PATIENCE = 120_000

const [clientName, transfer, url = '', size] = process.argv.slice(2)
const bytes = Number(size)

let reported = 0
function onProgress({ loaded }: Progress): void {
  reported = Math.max(reported, loaded)
}

const kit = createClient(recommended({ deadline: PATIENCE, timeout: PATIENCE })).extend({
  baseUrl: url,
  fetchHandler: clientName === 'node' ? nodeHandler() : undefined,
  plugins: [
    pending(),
    logger({ log() {} }),
    bearer({ token: 'token' }),
    cache(),
    requestId(),
    hedge({ delay: PATIENCE }),
    rateLimit({ limit: 100 }),
    concurrency(),
    progress({ onDownload: onProgress, onUpload: onProgress }),
  ],
})
const client: typeof fetch = clientName === 'fetch' ? fetch : kit

async function download(): Promise<number> {
  const { body } = await client(url)
  ok(body)
  let received = 0
  for await (const chunk of body) received += chunk.length
  return received
}

async function upload(length: number, options: RequestInit): Promise<number> {
  let sent = 0
  const body = new ReadableStream({
    pull(output) {
      if (sent >= length) return output.close()
      // New memory each time, as from a file. One shared chunk would hide a client that keeps them.
      output.enqueue(new Uint8Array(CHUNK_BYTES).fill(1))
      sent += CHUNK_BYTES
    },
  })
  const init = { method: 'POST', body, duplex: 'half', ...options }
  return Number(await (await client(url, init)).text())
}

// The first call loads fetch and compiles its HTTP parser, which is no part of a transfer's cost.
await upload(CHUNK_BYTES, {})
const before = process.memoryUsage.rss()
const moved = await (transfer === 'download'
  ? download()
  : upload(bytes, transfer === 'upload-once' ? { redirect: 'error', window: null } : {}))
strictEqual(moved, bytes)
if (client === kit) strictEqual(reported, bytes)
process.stdout.write(`${process.resourceUsage().maxRSS * 1024 - before}`)
