// What holds for a body that is read within its attempt, or that goes on in further replies.
import { isBrokenBody } from '../bodies'
import { isRest } from '../downloads'
import { isStrong } from '../files'
import { visitorsIn } from '../urls'
import { catchUpsOf, dueOf, isReused, sourceOf } from './source'

/** Whether the kit is asked to read this call's body before the caller has the response. */
export const readsAhead = ({ plan }, { plugins }) =>
  !!(plan.api || plugins.wholeBody || plugins.retry?.reads)

/** Even a reader who ends with an error has had only the start of the one body that was promised. */
export function* bytesAreNotSpliced(run) {
  for (const call of run.calls) {
    const { id, plan, text, received = text } = call
    const source = sourceOf(call, run)
    if (!source || source.isEndless || !received) continue
    if (isRest(source.exchange)) yield `call ${id} got the head of a later part`
    if (!dueOf(call, run).texts.some((due) => due.startsWith(received)))
      yield `call ${id} read spliced bytes: '{${received}}'`
    const other = visitorsIn(received).find((name) => name !== plan.visitor)
    if (other) yield `call ${id} by ${plan.visitor} read the bytes of ${other}`
  }
}

export function* progressMovesForward(run) {
  for (const download of run.downloads) {
    const { call, rests } = download
    if (!run.scenario.plugins.progress || !rests.length) continue
    // Each try at the first part has a meter from zero. The body is that of the last host that
    // `failover` tried, but may be that of either request in a hedged pair.
    const first = !call.events.has('hedged') && download.reports.findLast((it) => !it.isResumed)
    const reports = download.reports.filter((it) => it.isResumed || it.request === first?.request)
    if (reports.some(({ loaded }, index) => loaded < reports[index - 1]?.loaded))
      yield `the progress of call ${call.id} went back`
    if (reports.slice(0, -1).some(({ done }) => done))
      yield `the progress of call ${call.id} went on after it was done`
    for (const reader of readersOf(download, run)) {
      if (catchUpsOf(reader, run).length) continue
      const size = sourceOf(reader, run).text.length
      if (reports.some(({ total = size }) => total !== size))
        yield `the progress of call ${call.id} had a false total`
      const { loaded, done } = reports.at(-1) ?? {}
      if (reader.text !== undefined && !(done && loaded === size))
        yield `the progress of call ${call.id} ended at ${loaded} of ${size}, done: ${done}`
    }
  }
}

export function* resumingIsBounded({ downloads, exchanges, scenario }) {
  const { retries, maxRequests } = scenario.plugins.resume ?? {}
  for (const { call, rests } of downloads) {
    if (rests.length > maxRequests) yield `call ${call.id} asked ${rests.length} times for the rest`
    if (rests.some(({ loaded }, index) => loaded === rests[index + retries]?.loaded))
      yield `call ${call.id} asked more than ${retries} times for one byte`
  }
  for (const { call, method } of exchanges.filter(isRest)) {
    if (method !== 'GET') yield `call ${call.id} resumed a ${method}`
    if (scenario.file && !isStrong(scenario.file))
      yield `call ${call.id} resumed with no strong validator`
  }
}

/** The rest of a body is asked for only while somebody may still read it. */
export function* resumingEndsWithItsReaders(run) {
  for (const download of run.downloads) {
    const { call, isBackground, rests } = download
    if (isBackground) continue
    if (rests.some(({ tick }) => leftTickOf(call) < tick && !isShared(download, tick, run)))
      yield `call ${call.id} asked for the rest after its readers had left`
  }
}

/** Whether a call that has joined this download is still there at `tick`. */
export function isShared(download, tick, run) {
  const { plan } = download.call
  // A call that has no response yet may be waiting for this one.
  const mayShare = (call) =>
    call.endTick < tick
      ? sourceOf(call, run)?.exchange.download === download
      : call.plan.visitor === plan.visitor
  return run.calls.some(
    (call) => call.events.has('joined') && mayShare(call) && tick < leftTickOf(call),
  )
}

/** A caller leaves by aborting or by being done. One who keeps an unread response is not done. */
function leftTickOf({ plan, response, signals, overTick }) {
  const aborts = signals.map(({ reason }) => reason?.tick ?? Infinity)
  return Math.min(response && plan.read === 'never' ? Infinity : overTick, ...aborts)
}

/** The other rules would be content with plugins that never recover from anything. */
export function* brokenBodiesAreMended(run) {
  const { plugins, file } = run.scenario
  for (const call of run.calls) {
    const source = sourceOf(call, run)
    if (!source || !call.response.ok || !isBrokenBody(call.failure?.error)) continue
    if (!source.isEndless && source.text.length <= plugins.wholeBody?.maxBytes)
      yield `call ${call.id} got a body that broke after wholeBody`
    if (!(file && plugins.resume && isStrong(file))) continue
    if (isReused(call) || catchUpsOf(call, run).length) continue
    const { download } = source.exchange
    if (!download.rests.length) yield `call ${call.id} did not try to resume`
    // `chaos` may lose a good part, and a hedged pair has one too many.
    if (plugins.chaos || plugins.hedge) continue
    const last = run.hops.findLast((hop) => hop.exchange.download === download)
    const isSound = last.status === 206 && !last.fault && last.reply.ending === 'complete'
    if (last !== source && isSound && last.resource === source.resource && last.exchange.wasHeard)
      yield `call ${call.id} refused a sound part`
  }
}

/** An API reads a body within its attempt, so `retry` has its chance before a read fails for a cut. */
export function* cutApiCallsAreRetried({ calls, scenario }) {
  if (scenario.plugins.retry?.budget !== false) return
  for (const call of calls) {
    const { id, plan, init, failure, events } = call
    const isCut = failure?.error?.name === 'NetworkError' && isBrokenBody(failure.error.cause)
    const mayRetry = plan.method === 'GET' && init.retry !== false && !isReused(call)
    if (plan.api && isCut && mayRetry && !events.has('retried'))
      yield `call ${id} of an API was cut and not retried`
  }
}

/** The calls whose response is the one that began a download. */
export const readersOf = (download, run) =>
  run.calls.filter((call) => sourceOf(call, run)?.exchange.download === download)
