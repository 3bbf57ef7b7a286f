import { isWrite } from '../server'
import { resourceOf } from '../urls'
import { isFromCache, sourceOf } from './source'
import { obstacleAfter } from './writes'

/** A read that starts after a write's call has ended gets the write's version, or a later one. */
export function* readsSeeEarlierWrites(run) {
  for (const read of run.calls) {
    const source = sourceOf(read, run)
    if (!source || isWrite(read.plan)) continue
    const missed = run.changes.find(
      (change) =>
        change.resource === source.resource &&
        change.version > source.version &&
        change.hop.exchange.call.endTick < read.startTick &&
        isKnowable(change, run.scenario) &&
        !isBypassed(change.hop.exchange.call, read),
    )
    if (!missed) continue
    const write = missed.hop.exchange.call
    const keeper = isFromCache(read) ? 'the cache' : 'dedupe'
    const route = source.exchange.hops.length > 1 ? ' by way of a redirect' : ''
    yield `call ${read.id} got version ${source.version} from ${keeper}${route}, but call ` +
      `${write.id} had made version ${missed.version} and ${write.response ? 'ended' : 'failed'} ` +
      `after ${obstacleAfter(missed.hop)}`
  }
}

/** Whether the kit could know, by the end of the call, that this resource might have changed. */
function isKnowable({ resource, hop, tick, wasAbandoned }, { plugins }) {
  const { call, url, wasHeard, answeredAt } = hop.exchange
  if (wasAbandoned || tick > call.endTick) return false
  if (resource === resourceOf(url)) return true
  // Only the answer tells of another URL. `chaos` may lose it, and so may an abort in that instant.
  const endedFirst = !call.response && call.waits[0].to <= answeredAt
  return wasHeard && !endedFirst && !plugins.chaos?.resetRate
}

/** Whether the write had turned off a plugin that helped to answer the read. */
function isBypassed({ init }, read) {
  return (
    (init.caching === false && isFromCache(read)) ||
    (init.dedupe === false && read.events.has('joined'))
  )
}
