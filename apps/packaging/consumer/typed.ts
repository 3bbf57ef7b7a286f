import { createClient } from '@kit/core'
import { retry } from '@kit/retry'

const client = createClient({ plugins: [retry()] })

export const response: Promise<Response> = client('/users', { retry: false })

// @ts-expect-error: this client has no timeout plugin
client('/users', { timeout: 1000 })

// @ts-expect-error: a count is a number
retry({ retries: 'three' })
