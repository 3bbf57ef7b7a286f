import { abortable, type Handler, type KitRequest, type Plugin, release } from '@kit/core'
import {
  type CallRecord,
  frameworkRules,
  isSafeToRepeat,
  parseUrl,
  raiseQuietly,
  recordOf,
  unmemoised,
} from '@kit/core/plugin'
import { type Attempt, attempt, type Ending, weightOf } from './attempt'
import { isUnder, moveRequest } from './base-urls'
import { Host, type HostHealth, type Verdict } from './host'
import { toLogical } from './logical-response'
import { type FailoverOptions, resolvePolicy } from './options'
import { recallable } from './recall'
import { type CallHistory, createRoute } from './route'

/** The hooks that {@link failover} raises. One that throws fails the call, and the change stands. */
export interface FailoverHooks {
  /** This request's failure, a `status` or an `error`, has had the host at `baseUrl` left out. */
  onHostDown?:
    | ((
        request: KitRequest,
        event: { baseUrl: string; status: number | undefined; error: unknown },
      ) => unknown)
    | undefined
  /** This request's success has brought the host at `baseUrl` back. */
  onHostUp?: ((request: KitRequest, event: { baseUrl: string }) => unknown) | undefined
}

/** What {@link failover} adds to a client. */
export interface FailoverMembers {
  /** Each host as it stands now, in the order of `baseUrls`. */
  readonly hostHealth: HostHealth[]
}

type FailoverRequest = KitRequest<unknown, FailoverHooks>

const VERDICTS: Partial<Record<Ending, Verdict>> = {
  answered: 'success',
  failed: 'failure',
  permanent: 'failure',
  unreachable: 'failure',
}

/**
 * Sends calls under the first of `baseUrls` to whichever host is healthy. A host that keeps failing
 * is left out until a call finds it back. A write moves on to another host only if it is safe to
 * repeat, or provably never left.
 *
 * @example
 * const baseUrls = ['https://eu.example.com/v1', 'https://us.example.com/v1']
 * const client = createClient({ baseUrl: baseUrls[0], plugins: [failover({ baseUrls })] })
 * await client('/users')
 */
export function failover(
  options: FailoverOptions,
): Plugin<{ failover?: false | undefined }, FailoverMembers, FailoverHooks> {
  const policy = resolvePolicy(options)
  const { bases } = policy
  const first = bases[0] as string
  const hosts = bases.map((base) => new Host(base, policy))
  // An entry goes when its call does.
  const histories = new WeakMap<CallRecord, CallHistory>()
  let begun = 0

  async function send(request: FailoverRequest, next: Handler, href: string): Promise<Response> {
    const record = recordOf(request)
    const history: CallHistory = histories.get(record) ?? { tries: new Map() }
    histories.set(record, history)
    // A host that sends headers and then no byte of the body has not answered.
    if (request.resumedAt?.loaded === (history.loaded ?? 0)) history.answeredBy = undefined
    history.loaded = request.resumedAt?.loaded
    const isSafe = isSafeToRepeat(request, policy.methods)
    // A framework's hit says nothing of the host, and its cache keeps each host's URLs apart.
    const { isCached } = frameworkRules(request)
    // A probe that hangs would lose a write, so a write leaves the first chance to other calls.
    const ownDelay = isSafe ? 0 : policy.reset
    const route = createRoute(hosts, history, {
      isByLoad: policy.isByLoad && !isCached,
      probeDelay: isCached ? Infinity : ownDelay,
    })

    let host = route()
    /** The hosts that this run has not tried. */
    let spare = hosts
    let latest: Attempt | undefined
    /** What the caller gets if no later host does better. */
    let best: Attempt | undefined
    try {
      while (host) {
        const moved = moveRequest(request, href, first, host.base)
        const number = ++begun
        const settle = isCached ? undefined : host.begin(number, performance.now())
        spare = spare.filter((other) => other !== host)
        let own = moved
        if (host.isUp) own = recallable(moved, host, spare)
        // A probe that a framework answered from its memo would prove nothing.
        else if (!isCached) own = unmemoised(moved)
        const { base } = host
        const present = (response: Response): Response => toLogical(response, href, base, bases)
        latest = await attempt(own, next, { failOn: policy.failOn, needsProof: !isSafe, present })
        const { ending, neverLeft } = latest
        // A hedge ends the wait before any timeout can, and would otherwise hide a host that hangs.
        const isOvertaken = ending === 'stopped' && wasOvertaken(history, host, number)
        const change = settle?.(isOvertaken ? 'failure' : (VERDICTS[ending] ?? 'unknown'))
        if (change) {
          const announce = announcement(request, host, change, latest)
          if (isOvertaken) raiseQuietly(announce)
          else await abortable(request.signal, announce)
        }

        if (ending === 'answered') {
          history.answeredBy = host
          history.lastAnswer = { host, number }
        }
        // The failure of a write that may have been applied is final, so no other can hide it.
        const isFinal = ending === 'answered' || ending === 'stopped' || !(isSafe || neverLeft)
        if (isFinal || !best || weightOf(latest) >= weightOf(best)) {
          release(best?.response)
          best = latest
        }
        host = isFinal ? undefined : route(ending)
      }
    } catch (error) {
      release(best?.response)
      release(latest?.response)
      throw error
    }
    if (best?.response) return best.response
    throw best?.error
  }

  return {
    name: 'failover',
    order: 950,
    members: {
      get hostHealth() {
        return hosts.map((host) => host.health(performance.now()))
      },
    },
    hooks: {
      // An answer that is retried, such as a 429, was not the answer, so its host is not gone back to.
      onRetry(request) {
        const history = histories.get(recordOf(request))
        if (history) history.answeredBy = undefined
      },
    },
    wrap: (next) =>
      function withFailover(request) {
        const href = parseUrl(request.url)?.href
        return href && isUnder(first, href) ? send(request, next, href) : next(request)
      },
  }
}

/** Whether another host has answered a request of the same call that began after this `number`. */
function wasOvertaken({ lastAnswer }: CallHistory, host: Host, number: number): boolean {
  return !!lastAnswer && lastAnswer.number > number && lastAnswer.host !== host
}

/** The call of the hook that tells of a `change`. */
function announcement(
  request: FailoverRequest,
  { base: baseUrl }: Host,
  change: 'up' | 'down',
  { response, error }: Attempt,
): () => unknown {
  const { hooks } = request
  return () =>
    change === 'up'
      ? hooks.onHostUp?.(request, { baseUrl })
      : hooks.onHostDown?.(request, { baseUrl, status: response?.status, error })
}
