import { apiKey, basic, bearer, combineAuth, oauth2 } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { pending } from '@kit/core'
import { dedupe, latest } from '@kit/dedupe'
import { concurrency, rateLimit } from '@kit/limit'
import { poll } from '@kit/poll'
import { progress } from '@kit/progress'
import { hedge, retry } from '@kit/retry'
import { requestId, tracing } from '@kit/telemetry'
import { chaos } from '@kit/testing'
import { deadline, timeout } from '@kit/timeout'
import { transforms } from '@kit/transforms'
import { makeFailover } from './hosts'
import { createTextStore } from './text-store'
import { resourceOf } from './urls'

function ignore() {}

/**
 * Makes the plugins that a scenario drew, except `logger`, of which each call has its own. What
 * they report is counted in `tally`.
 */
export function makePlugins(drawn, clock, tally, situations) {
  const span = {
    setAttributes: ignore,
    setStatus: ignore,
    addEvent: ignore,
    end: () => tally.openSpans--,
  }
  function startSpan() {
    tally.openSpans++
    return span
  }
  const makers = {
    latest,
    poll,
    deadline: ({ ms, idle }) => deadline(ms, { idle }),
    transforms: (options) => transforms([{ omit: ['absent'] }], options),
    auth: (options) => makeAuth(options, clock, tally),
    cache: ({ hasKey, store, ...options }) =>
      cache({
        ...options,
        key: hasKey ? ({ url }) => resourceOf(url) : undefined,
        store: store && createTextStore(store, clock, situations),
      }),
    dedupe,
    requestId,
    tracing: () => tracing({ api: { trace: { getTracer: () => ({ startSpan }) } } }),
    retry,
    hedge,
    failover: makeFailover,
    circuitBreaker,
    concurrency,
    rateLimit,
    timeout: ({ ms, idle }) => timeout(ms, { idle }),
    progress: () => progress({ onDownload: ignore, onUpload: ignore }),
    chaos,
    pending,
  }
  return Object.keys(makers).flatMap((name) => (drawn[name] ? makers[name](drawn[name]) : []))
}

/** One plugin for all visitors. Every credential but `guest` starts with its owner's name. */
function makeAuth({ kind, lookup, renewal, renewalFails }, clock, tally) {
  const versions = { ann: 0, bob: 0, cy: 0 }

  async function secret(request) {
    // A hook stands in for a server's async context: no plugin can tell visitors apart by it.
    const visitor = await request.hooks.visitor(request)
    if (lookup) await clock.sleep(lookup)
    return `${visitor}-secret-${versions[visitor]}`
  }

  async function renew(issue) {
    tally.renewals++
    try {
      await clock.sleep(renewal)
      if (renewalFails) throw new TypeError('The token service is down')
      return await issue()
    } finally {
      tally.renewals--
    }
  }

  const refresh = (request) =>
    renew(async () => {
      versions[await request.hooks.visitor(request)]++
      return secret(request)
    })

  async function guestOrSecret(request) {
    return versions[await request.hooks.visitor(request)] ? secret(request) : 'guest'
  }

  let issued = 0
  const issueToken = (_url, { body }) =>
    renew(() => {
      const token = `${new URLSearchParams(body).get('client_id')}-${issued++}`
      return Response.json({ access_token: token, token_type: 'Bearer', expires_in: 3600 })
    })

  return {
    bearer: () => bearer({ token: secret, refresh, timeout: 200 }),
    fixedBearer: () => bearer({ token: 'guest', refresh, timeout: 200 }),
    guestBearer: () => bearer({ token: guestOrSecret, refresh, timeout: 200 }),
    basic: () => basic({ username: secret, password: 'password' }),
    apiKey: () => apiKey({ value: secret }),
    queryKey: () => apiKey({ value: secret, in: 'query' }),
    combined: () => combineAuth(apiKey({ value: secret }), bearer({ token: secret, refresh })),
    reversed: () => combineAuth(bearer({ token: secret, refresh }), apiKey({ value: secret })),
    oauth2: () =>
      oauth2({
        tokenUrl: 'https://auth.example.com/token',
        clientId: secret,
        clientSecret: 'password',
        clientAuth: 'body',
        timeout: 200,
        fetchHandler: issueToken,
      }),
  }[kind]()
}
