import { createRequire } from 'node:module'
import { HttpError } from '@kit/core'

const required = createRequire(import.meta.url)('@kit/core')
const client = required.createClient({ throwOnHttpError: true })
const error = await client(process.argv[2]).catch((reason) => reason)
const twoCopies = required.HttpError !== HttpError
console.log(JSON.stringify({ twoCopies, recognised: error instanceof HttpError }))
