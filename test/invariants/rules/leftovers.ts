import { MAX_FEED_CHUNKS } from '../bodies'
import { isRest } from '../downloads'
import { isWrite } from '../server'
import { readsAhead } from './bodies'
import { isReused, sourceOf } from './source'

export function* nothingIsLeft(run) {
  const { calls, atEnd, atRest, lostSlots } = run
  const { cache } = run.scenario.plugins
  // A refresh of an entry or a token outlasts its call by design, as do reading ahead and storing.
  const mayLinger =
    atEnd.renewals ||
    calls.some(({ plan, response }) => response && plan.read === 'never') ||
    cache?.staleWhileRevalidate ||
    cache?.store
  for (const left of mayLinger ? [atRest] : [atEnd, atRest]) {
    const when = left === atEnd ? 'when the last call ended' : 'for good'
    for (const kind of ['timers', 'pending', 'openSpans'])
      if (left[kind]) yield `${left[kind]} ${kind} left ${when}`
    if (left.listeners && !left.open.some((exchange) => isHeld(exchange, run)))
      yield `a listener left on a caller's signal ${when}`
    for (const { id, hops, response } of left.open)
      if (!response && !hops.at(-1)?.reply.ignoresAbort) yield `request ${id} left running ${when}`
  }
  if (atRest.callsAtLimits) yield `${atRest.callsAtLimits} calls left at a limit for good`
  if (atRest.sockets) yield `${atRest.sockets} idle sockets left for good`
  if (lostSlots) yield `${lostSlots} concurrency slots lost`
}

/** Whether a caller has this exchange's response and has neither read nor cancelled it. */
function isHeld(exchange, run) {
  // A body that a plugin reads ahead may have moved on to a later part, which is then the one held.
  const lastPartOf = (first) =>
    run.exchanges.findLast((it) => it.download === first?.download && isRest(it)) ?? first
  return run.calls.some(
    (call) => call.plan.read === 'never' && lastPartOf(sourceOf(call, run)?.exchange) === exchange,
  )
}

export function* bodiesStream(run) {
  for (const { isEndless, exchange } of run.hops)
    if (isEndless && exchange.pulled >= MAX_FEED_CHUNKS)
      yield `endless body ${exchange.id} was read without limit`
  for (const exchange of run.atRest.open)
    if (!isHeld(exchange, run)) yield `response ${exchange.id} was dropped but not released`
  for (const call of run.calls) {
    const source = sourceOf(call, run)
    if (!source || !call.response.ok || isReused(call) || call.init.poll) continue
    if (readsAhead(call, run.scenario)) continue
    // An external store is waited for after a write, and when there is no body to wait behind.
    if (run.scenario.plugins.cache?.store && (isWrite(call.plan) || source.status === 204)) continue
    if (call.waits[0].to > source.exchange.answeredAt)
      yield `the headers of call ${call.id} were held back`
  }
}
