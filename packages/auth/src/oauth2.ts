import { checkList, checkRange, type KitRequest } from '@kit/core'
import { BoundedMap, fingerprint, transportOf } from '@kit/core/plugin'
import { type Source, textSource } from './credential'
import type { Failure } from './error'
import { type AuthPlugin, authPlugin } from './plugin'
import { sendWithReplay } from './replay'
import { createScope, parseAbsolute, type ScopeOptions } from './scope'
import {
  type EndpointOptions,
  formOf,
  MAX_PAUSE,
  requestToken,
  tokenHandlerOf,
} from './token-endpoint'
import {
  DEFAULT_TIMEOUT,
  isAlive,
  startTask,
  type TokenTask,
  tokenOf,
  waitForTask,
} from './token-task'

/** The options of {@link oauth2}. */
export interface OAuth2Options extends EndpointOptions, ScopeOptions {
  /** As a function, it can choose a tenant for each request. Each has a token of its own. */
  clientId: Source
  /** It goes to `tokenUrl` and nowhere else. */
  clientSecret: Source
  /** Milliseconds before expiry to renew a token, at most half of its life. Default: `60000`. */
  renewBefore?: number | undefined
  /** The milliseconds that a token request may take. Default: `10000`. */
  timeout?: number | undefined
}

/** One id and secret on one transport, with their token. A client certificate may bind a token. */
interface Account {
  id: string
  secret: string
  /** Times are by the wall clock, which keeps running while a process is suspended. */
  held?: { token: string; renewAt: number; expiresAt: number } | undefined
  renewal?: TokenTask | undefined
  /** The last token request's failure, if the endpoint asked for a wait. */
  refusal?: Failure | undefined
}

/** Past this many accounts, the one used longest ago loses its token. */
const MAX_ACCOUNTS = 1000

/**
 * Gets a bearer token with OAuth 2 client credentials, and renews it before it expires or after a
 * 401. The token is the application's, so all calls share it.
 *
 * @example
 * oauth2({ tokenUrl: 'https://auth.example.com/token', clientId, clientSecret, scope: 'orders' })
 */
export function oauth2(options: OAuth2Options): AuthPlugin {
  const { renewBefore = 60_000, timeout = DEFAULT_TIMEOUT, clientAuth = 'basic' } = options
  if (!/^https?:$/.test(parseAbsolute(options.tokenUrl)?.protocol ?? ''))
    throw new TypeError('oauth2.tokenUrl must be an absolute HTTP URL')
  if (clientAuth !== 'basic' && clientAuth !== 'body')
    throw new TypeError("oauth2.clientAuth must be 'basic' or 'body'")
  checkList('oauth2.scope', [options.scope ?? []].flat(), 'string')
  checkRange('oauth2.renewBefore', renewBefore)
  checkRange('oauth2.timeout', timeout, 1)
  const readId = textSource('oauth2.clientId', options.clientId)
  const readSecret = textSource('oauth2.clientSecret', options.clientSecret)
  const accounts = new BoundedMap<string, Account>(MAX_ACCOUNTS)

  function accountOf(id: string, secret: string, request: KitRequest): Account {
    // A token may be bound to the client certificate with which it was requested.
    const handler = options.fetchHandler ?? tokenHandlerOf(request) ?? globalThis.fetch
    const key = fingerprint([id, secret, transportOf(request.init), handler])
    const account = accounts.get(key) ?? { id, secret }
    accounts.set(key, account)
    return account
  }

  function startRenewal(account: Account, request: KitRequest): TokenTask {
    // Made for each request, since `params` may hold something short-lived, such as an assertion.
    const form = formOf(options)
    const task = startTask(timeout, async (signal) => {
      const askedAt = Date.now()
      const { id, secret } = account
      const grant = await requestToken(options, form, id, secret, { ...request, signal })
      const { token, lifetime = 0 } = grant
      if (token) {
        const expiresAt = askedAt + lifetime
        const renewAt = expiresAt - Math.min(renewBefore, lifetime / 2)
        account.held = { token, renewAt, expiresAt }
      }
      account.refusal = grant.failure?.retryAt ? grant.failure : undefined
      return grant
    })
    task.onResult(() => {
      if (account.renewal === task) account.renewal = undefined
    })
    account.renewal = task
    return task
  }

  /** One call waits for an early renewal, so that no work is left running in the background. */
  async function obtain(account: Account, request: KitRequest): Promise<string | undefined> {
    const { held, renewal } = account
    const running = renewal && isAlive(renewal) ? renewal : undefined
    if (held && Date.now() < (running ? held.expiresAt : held.renewAt)) return held.token
    const result = isPaused(account)
      ? { failure: account.refusal }
      : await waitForTask(running ?? startRenewal(account, request), request.signal)
    if (!result) return obtain(account, request)
    const stillGood = account.held && Date.now() < account.held.expiresAt && account.held.token
    return stillGood || tokenOf(result, request)
  }

  return authPlugin(createScope('oauth2', options.origins), async (request, next) => {
    if (request.headers.authorization !== undefined) return next(request)
    const account = accountOf(await readId(request), await readSecret(request), request)
    const token = await obtain(account, request)
    const { held } = account
    return sendWithReplay(request, next, token, () => {
      // The records are compared and not the tokens, since a server may grant the same token again.
      if (account.held === held) account.held = undefined
      return obtain(account, request)
    })
  })
}

/** Whether the wait that the token endpoint asked of this account is still running. */
function isPaused({ refusal }: Account): boolean {
  const left = (refusal?.retryAt ?? 0) - Date.now()
  // More than the bound is left only if the clock has been set back.
  return left > 0 && left <= MAX_PAUSE
}
