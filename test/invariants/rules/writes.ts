import { LOST_ANSWERS } from '../server'

/** What kept the kit from seeing a plain success for a write that the server applied. */
export function obstacleAfter({ status, location, exchange }) {
  if (location || exchange.hops.length > 1) return 'a redirect'
  return LOST_ANSWERS.includes(status) || !exchange.wasHeard ? 'a lost answer' : 'a plain answer'
}

export function* writesAreNotRepeated({ calls, exchanges, changes }) {
  for (const call of calls) {
    const { id, plan, init } = call
    if (init.duplex && exchanges.filter((it) => it.call === call && it.upload).length > 1)
      yield `the stream body of call ${id} was sent twice`
    if (!['POST', 'PATCH'].includes(plan.method) || init.poll) continue
    // The server applies an idempotency key once, so any two of these are two effects.
    const applied = changes
      .filter(({ hop, resource }) => hop.exchange.call === call && hop.resource === resource)
      .map(({ hop }) => hop)
    const repeated = applied.find((hop) =>
      applied.some((other) => other !== hop && other.resource === hop.resource),
    )
    if (repeated) yield `the write of call ${id} took effect again after ${obstacleAfter(repeated)}`
  }
}
