// Compiled against the built declarations. Nothing here may need a cast.
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import axios from 'axios'
import nodeFetch3 from 'node-fetch'
import nodeFetch2 from 'node-fetch-2'
import createOpenApiClient from 'openapi-fetch'
import { Agent, fetch as undiciFetch } from 'undici'
import { fromAxios } from '../src/axios'

const client = createClient({ plugins: [retry()] })

// whatwg-fetch has no types of its own: it is used as the global `fetch`.
createClient({ fetchHandler: fetch })
createClient({ fetchHandler: nodeFetch2 })
createClient({ fetchHandler: nodeFetch3 })
createClient({ fetchHandler: undiciFetch })
createClient({ fetchHandler: fromAxios(axios.create()) })
client.extend({ fetchHandler: nodeFetch2 })
client('/', { fetchHandler: undiciFetch, dispatcher: new Agent() })
createOpenApiClient({ fetch: client })

// @ts-expect-error It does not resolve with a response.
createClient({ fetchHandler: async (url: string) => url })
