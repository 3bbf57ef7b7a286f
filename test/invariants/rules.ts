// Each rule takes a played scenario and yields a line for each way in which it was broken.
import { KitError } from '@kit/core'
import { isWrite } from './caller'
import { BrokenBody, MAX_FEED_CHUNKS } from './upstream'

const REBUILDERS = ['cache', 'dedupe', 'transforms', 'progress', 'chaos', 'poll']
const decoder = new TextDecoder()

/** The exchange that a call's response came from. One that `chaos` made up has none. */
const sourceOf = ({ response }, { exchanges }) => exchanges[response?.headers.get('x-exchange')]
const isReused = ({ events }) =>
  ['joined', 'hit', 'stale', 'revalidated'].some((event) => events.has(event))

function* visitorsStayApart({ calls, exchanges }) {
  for (const { id, owners } of exchanges)
    if (owners.length !== 1) yield `request ${id} had the credentials of [${owners}]`
  for (const { id, plan, response, text, failure } of calls) {
    const named = [response?.headers.get('x-visitor'), /"for":"(\w+)"/.exec(text)?.[1]]
    const other = named.find((name) => name && name !== plan.visitor)
    if (other) yield `call ${id} by ${plan.visitor} got the data of ${other}`
    const isRival = (call) =>
      call.id !== id && call.init.latest && call.plan.visitor === plan.visitor
    if (failure?.error?.name === 'SupersededError' && !calls.some(isRival))
      yield `call ${id} was superseded by another visitor`
  }
}

function* writesAreNotRepeated({ calls, exchanges }) {
  const textOf = (body) => (body instanceof Uint8Array ? decoder.decode(body) : body)
  const streams = exchanges.filter(
    ({ upload }) => upload?.getReader || upload?.[Symbol.asyncIterator],
  )
  if (streams.length > calls.filter(({ init }) => init.duplex).length)
    yield 'a stream body was sent twice'
  for (const { id, plan, init } of calls) {
    if (!isWrite(plan) || plan.method === 'PUT' || init.poll) continue
    // A 401 or 429 says that the server did not act, and it acts once on one idempotency key.
    const effects = exchanges
      .filter(({ upload }) => textOf(upload) === `call ${id}`)
      .filter(({ reply }) => reply.status !== 401 && reply.status !== 429)
      .map((exchange) => exchange.headers['idempotency-key'] ?? exchange)
    if (new Set(effects).size > 1) yield `the ${plan.method} of call ${id} took effect twice`
  }
}

function* abortIsPromptAndPrivate({ calls, signOut }) {
  for (const { id, signal, abortAt, waits, failure } of calls) {
    for (const { from, to } of signal ? waits : [])
      if (to > Math.max(from, abortAt))
        yield `call ${id}, aborted at ${abortAt}, waited until ${to}`
    if (!failure) continue
    const { error } = failure
    const isOwn = error === signOut || (signal?.aborted && error === signal.reason)
    if (!(isOwn || error instanceof KitError || error instanceof BrokenBody))
      yield `call ${id} failed with an error that is not its own: ${error?.name} ${error?.message}`
  }
}

function* nothingIsLeft(run) {
  const { calls, atEnd, atRest, lostSlots } = run
  // A refresh of an entry or a token outlasts its call by design, as does reading ahead.
  const mayLinger =
    atEnd.renewals ||
    calls.some(({ plan, response }) => response && plan.read === 'never') ||
    run.scenario.plugins.cache?.staleWhileRevalidate
  for (const left of mayLinger ? [atRest] : [atEnd, atRest]) {
    const when = left === atEnd ? 'when the last call ended' : 'for good'
    for (const kind of ['timers', 'pending', 'openSpans'])
      if (left[kind]) yield `${left[kind]} ${kind} left ${when}`
    if (left.listeners && !left.open.some((exchange) => isHeld(exchange, run)))
      yield `a listener left on a caller's signal ${when}`
    for (const { id, reply, response } of left.open)
      if (!response && !reply.ignoresAbort) yield `request ${id} left running ${when}`
  }
  if (lostSlots) yield `${lostSlots} concurrency slots lost`
}

/** Whether a caller has this exchange's response and has neither read nor cancelled it. */
function isHeld(exchange, run) {
  return run.calls.some((call) => call.plan.read === 'never' && sourceOf(call, run) === exchange)
}

function* bodiesStream(run) {
  for (const { id, isEndless, pulled } of run.exchanges)
    if (isEndless && pulled >= MAX_FEED_CHUNKS) yield `endless body ${id} was read without limit`
  for (const exchange of run.atRest.open)
    if (!isHeld(exchange, run)) yield `response ${exchange.id} was dropped but not released`
  for (const call of run.calls) {
    const source = sourceOf(call, run)
    if (!source || !call.response.ok || isReused(call) || call.init.poll) continue
    if (call.waits[0].to > source.answeredAt) yield `the headers of call ${call.id} were held back`
  }
}

function* responsesAreFaithful(run) {
  const { plugins } = run.scenario
  for (const call of run.calls) {
    const { id, plan, response, text } = call
    if (response && !(response instanceof Response)) yield `call ${id} got no real Response`
    const source = sourceOf(call, run)
    if (!source) continue
    // `hedge` and auth read a bad answer ahead, to free its connection while they seek a better.
    const wasHeld = call.events.has('hedged') && !response.ok
    const mayBeCopy =
      REBUILDERS.some((name) => plugins[name]) ||
      wasHeld ||
      (plugins.auth && response.status === 401)
    if (!mayBeCopy && response !== source.response) yield `call ${id} got a needless copy`
    for (const fact of ['status', 'url', 'redirected'])
      if (response[fact] !== source.response[fact]) yield `call ${id} got another ${fact}`
    for (const name of ['etag', 'content-type'])
      if (response.headers.get(name) !== source.response.headers.get(name))
        yield `call ${id} got another ${name}`
    if (text !== undefined && text !== (plan.method === 'HEAD' ? '' : source.text))
      yield `call ${id} read a body that was not sent: '${text}'`
  }
}

function* callsEndOnce({ scenario, calls, unhandled, atRest }) {
  for (const { id, isOver, completions } of calls) {
    if (!isOver) yield `call ${id} never settled`
    else if (completions !== 1) yield `onComplete ran ${completions} times for call ${id}`
  }
  for (const reason of unhandled) yield `unhandled rejection: ${reason?.stack ?? reason?.name}`
  if (scenario.plugins.logger && atRest.logged !== calls.length)
    yield `${atRest.logged} log records for ${calls.length} calls`
}

const RULES = {
  'rule 1': visitorsStayApart,
  'rule 2': writesAreNotRepeated,
  'rule 3': abortIsPromptAndPrivate,
  'rule 4': nothingIsLeft,
  'rule 5': bodiesStream,
  'rule 6': responsesAreFaithful,
  ending: callsEndOnce,
}

export function violationsOf(run): string[] {
  return Object.entries(RULES).flatMap(([name, rule]) =>
    [...rule(run)].map((line) => `${name}: ${line}`),
  )
}

/** What the callers and the upstream saw, to compare two plays of one scenario. */
export function storyOf({ calls, exchanges }): string {
  return JSON.stringify([
    calls.map(({ response, text, failure, waits, events }) => [
      response?.status,
      text,
      failure?.error?.name,
      waits,
      [...events],
    ]),
    exchanges.map(({ method, url, headers, sentAt, pulled }) => [
      `${method} ${url} ${Object.keys(headers)}`,
      sentAt,
      pulled,
    ]),
  ])
}
