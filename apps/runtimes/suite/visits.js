import { bearer, oauth2 } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { concurrency, rateLimit } from '@kit/limit'
import { timeout } from '@kit/timeout'
import { eventually } from './assert.js'

// Made at module scope, where Workers forbid timers, I/O and random values. A key of the URL's
// path keeps one test's state from the next.
const key = ({ url }) => new URL(url).pathname
let token = 'old'
const refresh = async ({ url }) => {
  token = await (await fetch(new URL(url).searchParams.get('issuer'))).text()
  return token
}
const plugins = {
  dedupe: dedupe(),
  window: dedupe({ window: 60_000 }),
  cache: cache({ ttl: 60_000, staleWhileRevalidate: 60_000 }),
  concurrency: concurrency({ max: 1, key }),
  rate: rateLimit({ limit: 10, key }),
  quota: rateLimit({ limit: 2, burst: 2, interval: 3_600_000, maxQueue: 0, key }),
  breaker: circuitBreaker({ threshold: 2, key }),
  bearer: bearer({ token: () => token, refresh }),
}
const base = createClient({ plugins: [timeout(60_000)] })

// The limit is longer than a test may take, so a call that merely outwaits a token request fails.
const authFactories = {
  oauth2: (tokenUrl) => oauth2({ tokenUrl, clientId: 'id', clientSecret: 's', timeout: 60_000 }),
  bearer(tokenUrl) {
    let current = 'old'
    async function refresh({ signal }) {
      current = (await (await fetch(tokenUrl, { signal })).json()).access_token
      return current
    }
    return bearer({ token: () => current, refresh, timeout: 60_000 })
  },
}
const authPlugins = new Map()

/** Visits that name the same `tokenUrl` share an auth plugin, which no other test has touched. */
function pluginFor({ plugin, tokenUrl }) {
  if (!tokenUrl) return plugins[plugin]
  if (!authPlugins.has(tokenUrl)) authPlugins.set(tokenUrl, authFactories[plugin](tokenUrl))
  return authPlugins.get(tokenUrl)
}

/** Events that tests wait for, and their orders to a visit that is under way. */
const marks = new Set()

/**
 * One incoming request, which calls `url` through a plugin that all of them share and returns the
 * response. With `leave`, it ends in the middle of its call once the test has set that mark.
 */
export async function visit(request, context) {
  const query = Object.fromEntries(new URL(request.url).searchParams)
  const { plugin, url, id, leave, mark, awaited } = query
  if (mark) marks.add(mark)
  if (awaited) await eventually(() => marks.has(awaited))
  if (!plugin) return new Response()

  const client = base.extend({ baseUrl: new URL(url).origin, plugins: [pluginFor(query)] })
  const waitUntil = (work) => context.waitUntil(work)
  const call = client(url, plugin === 'cache' ? { caching: { waitUntil } } : {})
  // By the next task, the call has joined another or taken its place in a queue.
  setTimeout(() => marks.add(id))
  if (!leave) return call.catch((error) => new Response(error.name, { status: 500 }))
  await eventually(() => marks.has(leave))
  return new Response('left')
}
