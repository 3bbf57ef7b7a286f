import { abortable, KitError, release } from '@kit/core'
import { headOf, isQuotaRefusal, recordOf } from '@kit/core/plugin'
import { addCacheStatus, type Forwarding } from './cache-status'
import type { Answer, Read } from './call'
import { capture } from './capture'
import { isConditional, isConfirmedBy304, isConfirmedByHead, validatorsOf } from './conditions'
import type { Entry } from './entry'
import { holdsCredential, isForEveryone } from './entry-key'
import type { Found, NotFound } from './entry-store'
import { type Exchange, entryFrom, exchange, takeStamps, withLocationStamp } from './exchange'
import { coversError, isStorable, stalenessOf } from './freshness'
import { ignore } from './pending-work'
import { respond } from './respond'
import { isUnderCors } from './target-url'

/** What RFC 5861 §4 counts as an error. */
const FAILURES = [500, 502, 503, 504]
const ENDLESS = /^(text\/event-stream|multipart\/x-mixed-replace)/i

/**
 * Asks the upstream, and brings the cache into line with its answer. `found` is the entry that
 * could not answer by itself, or why there is none.
 */
export async function forward(read: Read, found: Found | NotFound): Promise<Answer> {
  const { request, policy, demands } = read
  const earlier = typeof found === 'object' ? found : undefined
  const reason = reasonToForward(read, found)
  const entry = demands?.has('reload') ? undefined : earlier?.entry
  const mayStore = found !== 'failure' && (request.method === 'GET' || earlier)
  const stamps = mayStore ? await takeStamps(read, earlier?.entry) : undefined
  // Under CORS validators need a preflight, which may fail. The browser's own cache sends them.
  // Under `integrity` fetch refuses a 304, which has no body to check.
  const mayValidate = !(
    isConditional(request) ||
    isUnderCors(read.target) ||
    request.init.integrity
  )
  const validators = entry && mayValidate ? validatorsOf(entry) : undefined
  const fallback = (forwarding: Forwarding): Answer | undefined =>
    entry && coversError(entry, request, policy, demands)
      ? respond(read, entry, 'stale', forwarding)
      : undefined

  const earlierJoins = recordOf(request).joins
  let answer: Exchange
  try {
    answer = await exchange(read, reason, stamps, validators)
    if (entry && validators && answer.response.status === 304 && !confirms(answer, entry, true)) {
      // The caller set no condition, and the body that this 304 speaks of is not here.
      release(answer.response)
      answer = await exchange(read, reason, stamps)
    }
  } catch (error) {
    const isCollapsed = recordOf(request).joins > earlierJoins
    const isOutage = error instanceof KitError && (error.transient || error.outage)
    const stale = isOutage && !request.signal?.aborted && fallback({ reason, isCollapsed })
    if (stale) return stale
    throw error
  }

  const { response } = answer
  try {
    const stale = FAILURES.includes(response.status) && fallback(answer.forwarding)
    if (stale) {
      release(response)
      return stale
    }
    const isAboutEntry =
      response.status === 304 || (request.method === 'HEAD' && response.status === 200)
    return await (earlier && isAboutEntry && confirms(answer, earlier.entry, !!validators)
      ? freshen(read, answer, earlier)
      : pass(read, answer, earlier))
  } catch (error) {
    release(response)
    throw error
  }
}

/** An entry that is fresh was passed over only because the request said so. */
function reasonToForward({ request, policy }: Read, found: Found | NotFound): Forwarding['reason'] {
  if (typeof found === 'string') return found === 'failure' ? 'miss' : found
  const isStale = stalenessOf(found.entry, request, policy) >= 0
  return isStale || found.entry.directives.get('no-cache') === '' ? 'stale' : 'request'
}

function confirms({ response, headers }: Exchange, entry: Entry, askedForEntry: boolean): boolean {
  // A validator means nothing at another URL.
  if ((response.redirected ? response.url : undefined) !== entry.location) return false
  return response.status === 304
    ? isConfirmedBy304(entry, headers, askedForEntry)
    : isConfirmedByHead(entry, headers)
}

/** Answers from the entry that the upstream has confirmed, with its headers updated. */
async function freshen(read: Read, answer: Exchange, earlier: Found): Promise<Answer> {
  const entry = entryFrom(read, answer, earlier.entry)
  // `skip` is shown the response that would be stored, and not the 304.
  const isKept = await isWanted(
    read,
    entry,
    () => respond(read, entry, 'revalidated', answer.forwarding).response,
  )
  const work = replace(read, answer, earlier, isKept ? entry : undefined)
  // The origin has judged the caller's own condition, and its verdict stands.
  const isCallersOwn = answer.response.status === 304 && isConditional(read.request)
  const head = isCallersOwn ? { ...entry, status: 304, statusText: 'Not Modified' } : entry
  const { status, response } = respond(read, head, 'revalidated', answer.forwarding)
  // Cookies are never stored, but these were sent to this very caller.
  for (const [name, value] of headOf(answer.response).headers) {
    if (name === 'set-cookie') response.headers.append(name, value)
  }
  release(answer.response)
  return { status, response, work }
}

/** Gives the caller the upstream's response, and stores it on the way if it may be. */
async function pass(read: Read, answer: Exchange, earlier: Found | undefined): Promise<Answer> {
  const { request, policy } = read
  const { response, headers } = answer
  const entry = entryFrom(read, answer)
  // For an encoded body this is not the length that fetch gives us.
  const length = headers.has('content-encoding') ? 0 : Number(headers.get('content-length')) || 0
  const isKept =
    request.method === 'GET' &&
    length <= policy.maxEntryBytes &&
    !ENDLESS.test(headers.get('content-type') ?? '') &&
    (await isWanted(read, entry, () => response))
  if (!isKept) {
    // These say nothing of whether the entry still holds.
    const isSilent =
      response.status >= 500 || [304, 408].includes(response.status) || isQuotaRefusal(response)
    return { status: 'miss', response, work: isSilent ? undefined : replace(read, answer, earlier) }
  }
  const captured = await capture(request, response, policy.maxEntryBytes, async (body) =>
    replace(read, answer, earlier, body && body.length >= length ? { ...entry, body } : undefined),
  )
  addCacheStatus(captured.response, 'miss', answer.forwarding)
  return { status: 'miss', ...captured }
}

async function isWanted(read: Read, entry: Entry, response: () => Response): Promise<boolean> {
  const { request, policy } = read
  if (!isStorable(entry, policy) || holdsCredential(entry, read)) return false
  return !(await abortable(request.signal, () => policy.skip?.(response(), request)))
}

/** Puts `entry` in the partition that it belongs to, and takes out the `earlier` one. */
function replace(
  read: Read,
  answer: Exchange,
  earlier: Found | undefined,
  entry?: Entry,
): Promise<void> | undefined {
  const { request, policy, keys, storage } = read
  const [own, common] = keys
  if (!answer.stamps) return
  if (!entry) return earlier && storage.entries.drop(earlier, policy)
  const key = common && isForEveryone(entry, read) ? common : own
  const dropping = earlier && earlier.key !== key && storage.entries.drop(earlier, policy)
  const putting = storage.entries.put(key, request, policy, withLocationStamp(read, answer, entry))
  return Promise.all([dropping, putting]).then(ignore)
}
