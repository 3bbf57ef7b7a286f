import { abortable, checkRange, type FetchHandler, isCredential, type KitRequest } from '@kit/core'
import { type Cohort, createCohorts, type Refresh } from './cohort'
import type { Source } from './credential'
import { DEFAULT_TIMEOUT, type Outcome, startFlight, tokenOf, waitFor } from './flight'
import { type AuthPlugin, authPlugin } from './plugin'
import { sendWithReplay, withToken } from './replay'
import { createScope, type ScopeOptions } from './scope'

type Token = string | null | undefined

/** The options of {@link bearer}. */
export interface BearerOptions extends ScopeOptions {
  /** The token. When a function gives none, the call goes without. */
  token: Source<Token>
  /**
   * Runs after a 401, once for all calls that used the `refused` token. It saves the new token
   * where `token` finds it, and returns it. If there is none, the caller gets the 401. Default: no
   * refresh.
   *
   * `request.signal` here aborts at `timeout`, and not with the call.
   */
  refresh?:
    | ((request: KitRequest, refused: string | undefined) => Token | Promise<Token> | Promise<void>)
    | undefined
  /** The milliseconds that `refresh` may take. Default: `10000`. */
  timeout?: number | undefined
}

const GAVE_UP: Outcome = {}

/**
 * Sends a bearer token. With `refresh`, calls that get a 401 share one refresh and are each
 * replayed once.
 *
 * @example
 * bearer({ token: () => session.token, refresh: async () => (session.token = await signIn()) })
 */
export function bearer({
  token: source,
  refresh,
  timeout = DEFAULT_TIMEOUT,
  origins,
}: BearerOptions): AuthPlugin {
  if (refresh !== undefined && typeof refresh !== 'function')
    throw new TypeError('bearer.refresh must be a function')
  if (typeof source !== 'function' && !checkToken('token', source) && !refresh)
    throw new TypeError('bearer.token must be a non-empty string, or a function that gives one')
  checkRange('bearer.timeout', timeout, 1)
  const cohortOf = createCohorts()
  /** What has taken the place of a fixed token, which the user has no way to update. */
  const successors = new WeakMap<FetchHandler, { token: string; credentials: string }>()
  /** True until a refresh first yields, when any call that arrives must be its own. */
  let isInsideRefresh = false

  async function readToken(request: KitRequest): Promise<string | undefined> {
    if (typeof source === 'function')
      return checkToken('token', await abortable(request.signal, () => source(request)))
    const successor = successors.get(request.fetchHandler)
    const isOurs = successor && successor.credentials === credentialsOf(request)
    return isOurs ? successor.token : source || undefined
  }

  function startRefresh(request: KitRequest, cohort: Cohort, refused?: string): Refresh {
    const credentials = credentialsOf(request)
    const flight = startFlight(timeout, async (signal) => {
      let result: unknown
      isInsideRefresh = true
      try {
        result = refresh?.({ ...request, signal }, refused)
      } finally {
        isInsideRefresh = false
      }
      const token = checkToken('refresh', await result)
      if (token && source && typeof source === 'string' && !signal.aborted)
        successors.set(request.fetchHandler, { token, credentials })
      return { token }
    })
    // Even if every caller aborts, the next 401 must find this refresh and not start a rival.
    cohort.hold()
    flight.outcome.then(cohort.close)
    return { ...flight, credentials }
  }

  /** The token to replay with, if any. `isLatecomer` says that the call began during a refresh. */
  async function renew(
    request: KitRequest,
    refused: string | undefined,
    cohort: Cohort,
    isLatecomer: boolean,
  ): Promise<string | undefined> {
    const readNewer = async (): Promise<string | undefined> => {
      const token = await readToken(request)
      return token === refused ? undefined : token
    }
    const finish = (outcome: Outcome): string | Promise<string | undefined> =>
      tokenOf(outcome, request) ?? readNewer()

    let newer = await readNewer()
    if (newer) return newer
    const shared = cohort.refresh
    if (shared) {
      // A latecomer may be the refresh's own call, and then only giving up lets the refresh end.
      const outcome = await (isLatecomer
        ? waitFor(shared, request.signal, halfwayTo(shared.deadline), GAVE_UP)
        : waitFor(shared, request.signal))
      if (outcome === GAVE_UP) return undefined
      if (refused && shared.credentials === credentialsOf(request)) return finish(outcome)
      // It may have been another visitor's. If it was this one's, `token` now has the result.
      newer = await readNewer()
      if (newer) return newer
    }
    const current = shared ? cohortOf(request.fetchHandler, refused) : cohort
    const own = startRefresh(request, current, refused)
    current.refresh ??= own
    return finish(await waitFor(own, request.signal))
  }

  return authPlugin(createScope('bearer', origins), async (request, next) => {
    if (request.headers.authorization !== undefined) return next(request)
    const mayRefresh = refresh && !isInsideRefresh
    const token = await readToken(request)
    if (!mayRefresh) return next(withToken(request, token))

    const cohort = cohortOf(request.fetchHandler, token)
    const isLatecomer = !!cohort.refresh
    const leave = cohort.hold()
    try {
      return await sendWithReplay(request, next, token, () =>
        renew(request, token, cohort, isLatecomer),
      )
    } finally {
      leave()
    }
  })
}

function checkToken(option: string, token: unknown): string | undefined {
  if (token == null || typeof token === 'string') return token || undefined
  throw new TypeError(`bearer.${option} must give a string, or nothing`)
}

function halfwayTo(deadline: number): number {
  return (performance.now() + deadline) / 2
}

/** What else says who is asking, such as a cookie, as a string that can be compared. */
function credentialsOf({ headers, url, secrets }: KitRequest): string {
  const query = new URLSearchParams(/\?[^#]*/.exec(url)?.[0])
  const pairs = [...Object.entries(headers), ...query]
  return JSON.stringify(pairs.filter(([name]) => isCredential(name, secrets)).sort())
}
