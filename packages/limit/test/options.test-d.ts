import { createClient } from '@kit/core'
import { concurrency, rateLimit } from '@kit/limit'
import { expectTypeOf } from 'vitest'

const client = createClient({ plugins: [concurrency(), rateLimit({ limit: 5 })] })
expectTypeOf(client).toExtend<typeof fetch>()
client('/', { concurrency: { priority: 1 }, rateLimit: false, priority: 'high' })

// @ts-expect-error a queue's priority is a number
client('/', { rateLimit: { priority: 'high' } })
// @ts-expect-error a limit is not set for one call
client('/', { concurrency: { max: 1 } })
// @ts-expect-error this client has no rateLimit
createClient({ plugins: [concurrency()] })('/', { rateLimit: false })
// @ts-expect-error limit is required
rateLimit({ interval: 1000 })
