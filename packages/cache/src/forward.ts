import { abortable, KitError, release } from '@kit/core'
import type { Outcome, Read } from './call'
import { capture } from './capture'
import { isConditional, isConfirmedBy304, isConfirmedByHead, validatorsOf } from './conditions'
import type { Entry } from './entry'
import { type Exchange, entryFrom, exchange, takeStamps } from './exchange'
import { coversError, isStorable } from './freshness'
import { holdsCredential, isForEveryone } from './partition'
import { CACHE_STATUS, respond } from './respond'
import type { Found } from './shelf'
import { isUnderCors } from './target'
import { ignore } from './tasks'

/** What RFC 5861 §4 counts as an error. */
const FAILURES = [500, 502, 503, 504]
const ENDLESS = /^(text\/event-stream|multipart\/x-mixed-replace)/i

/**
 * Asks the upstream, and brings the cache into line with its answer. `found` is the entry that
 * could not answer by itself, or `false` if the store is failing.
 */
export async function forward(read: Read, found: Found | undefined | false): Promise<Outcome> {
  const { request, policy, demands } = read
  const earlier = found || undefined
  const entry = demands?.has('reload') ? undefined : earlier?.entry
  const mayStore = found !== false && (request.method === 'GET' || earlier)
  const stamps = mayStore ? await takeStamps(read, earlier?.entry) : undefined
  // Under CORS validators need a preflight, which may fail. The browser's own cache sends them.
  const mayValidate = !(isConditional(request) || isUnderCors(read.target))
  const validators = entry && mayValidate ? validatorsOf(entry) : undefined
  const fallback = (): Outcome | undefined =>
    entry && coversError(entry, request, policy, demands)
      ? respond(read, entry, 'fallback')
      : undefined

  let answer: Exchange
  try {
    answer = await exchange(read, stamps, validators)
    if (entry && validators && answer.response.status === 304 && !confirms(answer, entry, true)) {
      // The caller set no condition, and the body that this 304 speaks of is not here.
      release(answer.response)
      answer = await exchange(read, stamps)
    }
  } catch (error) {
    const stale = !request.signal?.aborted && isOutage(error) && fallback()
    if (stale) return stale
    throw error
  }

  const { response } = answer
  try {
    const stale = FAILURES.includes(response.status) && fallback()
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

function isOutage(error: unknown): boolean {
  return (error instanceof KitError && error.transient) || Object(error).name === 'CircuitOpenError'
}

function confirms({ response, headers }: Exchange, entry: Entry, askedForEntry: boolean): boolean {
  // A validator means nothing at another URL.
  if ((response.redirected ? response.url : undefined) !== entry.location) return false
  return response.status === 304
    ? isConfirmedBy304(entry, headers, askedForEntry)
    : isConfirmedByHead(entry, headers)
}

/** Answers from the entry that the upstream has confirmed, with its headers updated. */
async function freshen(read: Read, answer: Exchange, earlier: Found): Promise<Outcome> {
  const entry = entryFrom(read, answer, earlier.entry)
  // `skip` is shown the response that would be stored, and not the 304.
  const isKept = await isWanted(read, entry, () => respond(read, entry, 'revalidated').response)
  const work = replace(read, answer, earlier, isKept ? entry : undefined)
  // The origin has judged the caller's own condition, and its verdict stands.
  const isCallersOwn = answer.response.status === 304 && isConditional(read.request)
  const head = isCallersOwn ? { ...entry, status: 304, statusText: 'Not Modified' } : entry
  const { status, response } = respond(read, head, 'revalidated')
  // Cookies are never stored, but these were sent to this very caller.
  for (const [name, value] of answer.response.headers) {
    if (name === 'set-cookie') response.headers.append(name, value)
  }
  release(answer.response)
  return { status, response, work }
}

/** Gives the caller the upstream's response, and stores it on the way if it may be. */
async function pass(read: Read, answer: Exchange, earlier: Found | undefined): Promise<Outcome> {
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
    const isSilent = response.status >= 500 || [304, 408, 429].includes(response.status)
    return { status: 'miss', response, work: isSilent ? undefined : replace(read, answer, earlier) }
  }
  const captured = await capture(response, policy.maxEntryBytes, async (body) =>
    replace(read, answer, earlier, body && body.length >= length ? { ...entry, body } : undefined),
  )
  captured.response.headers.append('cache-status', CACHE_STATUS.miss)
  return { status: 'miss', ...captured }
}

async function isWanted(read: Read, entry: Entry, response: () => Response): Promise<boolean> {
  const { request, policy, target } = read
  if (!isStorable(entry, policy) || holdsCredential(entry, request, target)) return false
  return !(await abortable(request.signal, () => policy.skip?.(response(), request)))
}

/** Puts `entry` in the partition that it belongs to, and takes out the `earlier` one. */
function replace(
  { request, policy, target, keys: [own, common], storage: { shelf } }: Read,
  answer: Exchange,
  earlier: Found | undefined,
  entry?: Entry,
): Promise<void> | undefined {
  if (!answer.stamps) return
  if (!entry) return earlier && shelf.drop(earlier, policy)
  const key = common && isForEveryone(entry, request, target) ? common : own
  const dropping = earlier && earlier.key !== key && shelf.drop(earlier, policy)
  return Promise.all([dropping, shelf.put(key, request, policy, entry)]).then(ignore)
}
