// Makes one call under limits of an hour. The process must exit as soon as it has the answer.
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { rateLimit } from '@kit/limit'
import { hedge, retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'

const HOUR = 3_600_000
const client = createClient({
  plugins: [
    deadline(HOUR),
    cache({ ttl: HOUR, storeTimeout: HOUR }),
    dedupe({ window: HOUR }),
    retry(),
    hedge({ delay: HOUR }),
    circuitBreaker({ reset: HOUR }),
    rateLimit({ limit: 1, interval: HOUR }),
    timeout(HOUR, { idle: HOUR }),
  ],
})
console.log(await (await client(process.argv[2])).text())
