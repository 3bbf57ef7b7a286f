import { abortable, checkRange, type KitRequest } from '@kit/core'
import { BoundedMap, fingerprint, visitorOf } from '@kit/core/plugin'
import type { Source } from './credential'
import { type AuthPlugin, authPlugin } from './plugin'
import { createGroups, type RefreshGroup } from './refresh-group'
import { sendWithReplay, withToken } from './replay'
import { createScope, type ScopeOptions } from './scope'
import {
  DEFAULT_TIMEOUT,
  startTask,
  type TokenResult,
  type TokenTask,
  tokenOf,
  waitForTask,
} from './token-task'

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

const GAVE_UP: TokenResult = {}
/** Past this many visitors, the one refreshed longest ago goes back to the fixed token. */
const MAX_SUCCESSORS = 10_000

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
  const groupOf = createGroups()
  /** Each visitor's replacement for a fixed token, which the user has no way to update. */
  const successors = new BoundedMap<string, string>(MAX_SUCCESSORS)
  /** True until a refresh first yields. A call that arrives meanwhile was made by the refresh. */
  let isInsideRefresh = false

  async function readToken(request: KitRequest): Promise<string | undefined> {
    if (typeof source === 'function')
      return checkToken('token', await abortable(request.signal, () => source(request)))
    return (successors.size && successors.get(visitorOf(request).id)) || source || undefined
  }

  function startRefresh(request: KitRequest, group: RefreshGroup, refused?: string): TokenTask {
    const visitor = visitorOf(request).id
    const task = startTask(timeout, async (signal) => {
      let result: unknown
      isInsideRefresh = true
      try {
        result = refresh?.({ ...request, signal }, refused)
      } finally {
        isInsideRefresh = false
      }
      const token = checkToken('refresh', await result)
      if (token && source && typeof source === 'string' && !signal.aborted)
        successors.set(visitor, token)
      return { token }
    })
    group.refresh ??= { ...task, visitor }
    // The refresh is a member too, so the next 401 finds it even if every caller has aborted.
    group.hold(() => new Promise(task.onResult)).then(group.close)
    return task
  }

  /** The token to replay with, if any. `isLatecomer` says that the call began during a refresh. */
  async function renew(
    request: KitRequest,
    refused: string | undefined,
    group: RefreshGroup,
    isLatecomer: boolean,
  ): Promise<string | undefined> {
    const { signal } = request
    const { id, handler } = visitorOf(request)
    const readNewer = async (): Promise<string | undefined> => {
      const token = await readToken(request)
      return token === refused ? undefined : token
    }

    let newer = await readNewer()
    if (newer) return newer
    const shared = group.refresh
    if (shared) {
      // A latecomer may be the refresh's own call, and then only giving up lets the refresh end.
      const result = await (isLatecomer
        ? waitForTask(shared, signal, (performance.now() + shared.deadline) / 2, GAVE_UP)
        : waitForTask(shared, signal))
      if (!result) {
        const heir = groupOf(handler, refused)
        return heir.hold(() => renew(request, refused, heir, false))
      }
      if (result === GAVE_UP) return undefined
      if (refused && shared.visitor === id) return tokenOf(result, request) ?? readNewer()
      // The refresh may have been another visitor's. If it was this one's, `token` has its result.
      newer = await readNewer()
      if (newer) return newer
    }
    const own = startRefresh(request, shared ? groupOf(handler, refused) : group, refused)
    return tokenOf((await waitForTask(own, signal)) ?? {}, request) ?? readNewer()
  }

  return authPlugin(createScope('bearer', origins), async (request, next) => {
    if (request.headers.authorization !== undefined) return next(request)
    const mayRefresh = refresh && !isInsideRefresh
    const token = await readToken(request)
    if (!mayRefresh) return next(withToken(request, token))

    const group = groupOf(fingerprint(request.fetchHandler), token)
    const isLatecomer = !!group.refresh
    return group.hold(() =>
      sendWithReplay(request, next, token, () => renew(request, token, group, isLatecomer)),
    )
  })
}

function checkToken(option: string, token: unknown): string | undefined {
  if (token == null || typeof token === 'string') return token || undefined
  throw new TypeError(`bearer.${option} must give a string, or nothing`)
}
