import { createClient } from '@kit/core'
import { hedge, retry } from '@kit/retry'

const client = createClient({ plugins: [hedge({ delay: 200 })] })
client('/users', { hedge: false })
client('/users', { hedge: { delay: 50 } })
// @ts-expect-error the budget belongs to the plugin
client('/users', { hedge: { budget: false } })
// @ts-expect-error the plugin is missing
createClient({ plugins: [retry()] })('/users', { hedge: false })
