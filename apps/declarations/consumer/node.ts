// The part of a user's code that needs Node's types.
import { createReadStream } from 'node:fs'
import { createClient } from '@kit/core'
import NodeFormData from 'form-data'

const client = createClient()

client('/x', { method: 'POST', body: createReadStream('file') })
client('/x', { method: 'POST', body: new NodeFormData() })
client('/x', { method: 'POST', body: Buffer.from('a') })
client('/x', { credentials: undefined, dispatcher: undefined, keepalive: undefined })
