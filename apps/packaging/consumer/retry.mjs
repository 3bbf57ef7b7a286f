import { createClient } from '@kit/core'
import { retry } from '@kit/retry'

const client = createClient({ baseUrl: process.argv[2], plugins: [retry()] })
const response = await client('/users')
console.log(await response.text())
