import { API, visitorsIn } from '../urls'
import { identityOf } from '../visitors'
import { sourceOf } from './source'

export function* visitorsStayApart(run) {
  const { calls, hops, scenario } = run
  const known = `(visitors differ by ${identityOf(scenario)})`
  for (const { url, owners, headers, exchange } of hops) {
    const { id, plan } = exchange.call
    const other = owners.find((name) => name !== plan.visitor)
    if (other) yield `call ${id} by ${plan.visitor} sent the credentials of ${other} ${known}`
    if (url.startsWith(API) && !owners.length) yield `call ${id} lost its credentials ${known}`
    if (!url.startsWith(API) && (headers['x-api-key'] || headers.authorization))
      yield `call ${id} sent its credentials to another origin`
  }
  for (const call of calls) {
    const { id, plan, response, text, failure } = call
    const audience = sourceOf(call, run)?.audience
    const shown = `${audience} ${response?.headers.get('x-visitor')} ${response?.url} ${text}`
    const other = visitorsIn(shown).find((name) => name !== plan.visitor)
    if (other) yield `call ${id} by ${plan.visitor} got the data of ${other} ${known}`
    const isRival = (it) =>
      it !== call && it.init.latest && it.plan.visitor === plan.visitor && it.plan.at >= plan.at
    if (failure?.error?.name === 'SupersededError' && !calls.some(isRival))
      yield `call ${id} was superseded by another visitor ${known}`
  }
}
