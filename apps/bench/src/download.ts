// One download of resume.ts. It prints the digest, the time and the growth of resident memory.
import { ok, strictEqual } from 'node:assert'
import { createHash } from 'node:crypto'
import { createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { progress } from '@kit/progress'
import { resume } from '@kit/retry'

const [clientName, url = ''] = process.argv.slice(2)

let reported = 0
const kit = createClient(recommended()).extend({
  plugins: [
    resume(),
    progress({
      onDownload({ loaded }) {
        reported = loaded
      },
    }),
  ],
})
const client: typeof fetch = clientName === 'kit' ? kit : fetch

// The first call loads fetch and compiles its HTTP parser, which is no part of a download's cost.
await client(url, { method: 'HEAD' })
const before = process.memoryUsage.rss()
const start = performance.now()
const hash = createHash('sha256')
let received = 0
const { body } = await client(url)
ok(body)
for await (const chunk of body) {
  hash.update(chunk)
  received += chunk.length
}
if (client === kit) strictEqual(reported, received)
process.stdout.write(
  JSON.stringify({
    digest: hash.digest('hex'),
    seconds: (performance.now() - start) / 1000,
    growth: process.resourceUsage().maxRSS * 1024 - before,
  }),
)
