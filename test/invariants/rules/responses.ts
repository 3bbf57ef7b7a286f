import { Response as NodeFetchResponse } from 'node-fetch'
import { resourceOf } from '../urls'
import { dueOf, isFromCache, sourceOf } from './source'

const REBUILDERS = ['cache', 'dedupe', 'transforms', 'progress', 'chaos', 'poll']

const queryOf = (resource) => resource.split('?')[1]

export function* responsesAreFaithful(run) {
  const { plugins } = run.scenario
  for (const call of run.calls) {
    const { id, plan, response, text } = call
    if (response && !(response instanceof Response || response instanceof NodeFetchResponse))
      yield `call ${id} got no real Response`
    const source = sourceOf(call, run)
    if (!source) continue
    const original = source.exchange.response
    // `hedge` and auth read a bad answer ahead, to free its connection while they seek a better.
    const wasHeld = call.events.has('hedged') && !response.ok
    const mayBeCopy =
      REBUILDERS.some((name) => plugins[name]) ||
      wasHeld ||
      (response.ok && (plugins.wholeBody || (plugins.resume && plan.method === 'GET'))) ||
      plugins.retry?.reads ||
      (plugins.auth && response.status === 401)
    if (!mayBeCopy && response !== original) yield `call ${id} got a needless copy`

    const asked = resourceOf(plan.path)
    if (queryOf(source.resource) !== queryOf(asked)) yield `call ${id} got another page`
    const due = dueOf(call, run)
    if (response.status !== due.status) yield `call ${id} got another status`
    // An entry may have been fetched with other credentials in its URL.
    const isSameUrl = isFromCache(call)
      ? resourceOf(response.url) === source.resource
      : response.url === source.url
    if (!isSameUrl) yield `call ${id} got another url`
    if (response.redirected !== (source.resource !== asked))
      yield `call ${id} got another redirected`
    for (const name of ['etag', 'content-type'])
      if (response.headers.get(name) !== original.headers.get(name))
        yield `call ${id} got another ${name}`
    if (text !== undefined && !(plan.method === 'HEAD' ? [''] : due.texts).includes(text))
      yield `call ${id} read a body that was not sent: '${text}'`
  }
}
