import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { poll } from '@kit/poll'
import { progress } from '@kit/progress'
import { timeout } from '@kit/timeout'
import { transforms } from '@kit/transforms'

const through = (...plugins) => createClient({ plugins })

/** Each way in which the kit comes by a response. A runtime must accept them all from a route. */
export const routes = {
  'under a timeout': (url) => through(timeout(60_000, { idle: 60_000 }))(url),
  async 'under a timeout, after a look at its body'(url) {
    const response = await through(timeout(60_000))(url)
    return response.body && response
  },
  async 'shared by dedupe'(url) {
    const client = through(dedupe(), timeout(60_000))
    return (await Promise.all([client(url), client(url)]))[1]
  },
  'on a cache miss': (url) => through(cache({ ttl: 60_000 }), timeout(60_000))(url),
  async 'on a cache hit'(url) {
    const client = through(cache({ ttl: 60_000 }))
    await (await client(url)).text()
    return client(url, { cache: 'only-if-cached' })
  },
  'read by poll': (url) => through(poll({ until: ({ response }) => response.json() }))(url),
  'counted by progress': (url) => through(progress({ onDownload() {} }), timeout(60_000))(url),
  'reshaped by transforms': (url) => through(transforms([{ pick: ['id'] }]), timeout(60_000))(url),
}

const impatient = through(timeout(60_000, { idle: 100 }))
const stalling = {
  'as it is': (url) => impatient(url),
  async 'as a copy'(url) {
    const response = await impatient(url)
    return new Response(response.body, response)
  },
}

export async function route(request) {
  const { name, url } = Object.fromEntries(new URL(request.url).searchParams)
  return (routes[name] ?? stalling[name])(url).catch(
    (error) => new Response(error.stack, { status: 500 }),
  )
}
