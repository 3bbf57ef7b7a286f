import { isBrokenBody } from './bodies'
import { bodySituationsOf } from './body-situations'
import { isFromCache, sourceOf } from './rules/source'
import { isWrite, LOST_ANSWERS } from './server'
import { MIRROR, visitorsIn } from './urls'
import { hasCommonToken, identityOf } from './visitors'

/** Names what came up in a played scenario, to show that the rules had something to judge. */
export function* situationsOf(run) {
  yield* run.situations
  yield* bodySituationsOf(run)
  for (const call of run.calls) yield* ofCall(call, run)
  for (const hop of run.hops) yield* ofHop(hop, run)
  for (const { hop } of run.changes) {
    if (LOST_ANSWERS.includes(hop.status)) yield `write applied, then ${hop.status}`
    if (hop.exchange.hops.length > 1) yield 'write applied around a redirect'
  }
}

function* ofCall(call, run) {
  const { plan, events, failure, text } = call
  const { plugins, runtime } = run.scenario
  yield* events
  if (failure) yield isBrokenBody(failure.error) ? 'BrokenBody' : failure.error?.name
  if (text) yield `whole body from ${runtime}`
  const source = sourceOf(call, run)
  if (!source || isWrite(plan)) return
  const isEarlier = ({ resource, hop }) =>
    resource === source.resource && hop.exchange.call.endTick < call.startTick
  if (plugins.cache && run.changes.some(isEarlier)) yield 'read after a write'
  if (!isFromCache(call)) return
  if (plugins.cache.store) yield 'hit in an external store'
  if (plugins.cache.hasKey) yield 'hit by key'
  if (source.exchange.call.plan.visitor !== plan.visitor) yield "hit on another visitor's entry"
}

function* ofHop({ url, status, location, owners, headers, exchange, reply }, { scenario }) {
  const { call, hops, response, isBackground } = exchange
  if (reply.quota) yield `quota headers on a ${status}`
  if (owners.length) yield `visitor known by ${identityOf(scenario)}`
  if (url.includes('api_key') && visitorsIn(url).length) yield 'apiKey in the query'
  if (url.includes('pageToken')) yield 'page cursor'
  if (isBackground) yield 'background refresh'
  if (call.plan.edit?.header) yield `header set by ${call.plan.edit.how}`
  if (hasCommonToken(scenario) && /secret/.test(headers.authorization))
    yield 'common token refreshed'
  if (!location) return
  const how = hops.length > 1 ? 'followed' : response && 'shown'
  if (how)
    yield* [
      `${status} ${how}`,
      `${how} to ${location.startsWith(MIRROR) ? 'another' : 'the same'} origin`,
    ]
}
