import { isRest } from './downloads'
import { RANGE_FAULTS } from './file-choices'
import { readersOf } from './rules/bodies'
import { sourceOf } from './rules/source'

/** The rules about bodies prove little unless the scenarios get this far. */
export const BODY_SITUATIONS = [
  ...['a break', 'a stall', 'two cuts'].map((it) => `resumed through ${it}`),
  ...['fetch', 'node-fetch'].map((it) => `resumed on ${it}`),
  ...['a tag', 'a date'].map((it) => `resumed by ${it}`),
  ...['an own range', 'an unknown total', 'progress', 'wholeBody', 'an API', 'a joined call'].map(
    (it) => `resumed with ${it}`,
  ),
  ...RANGE_FAULTS.map((fault) => `the server ${fault}`),
  ...['the rest is of a changed file', 'the rest is an error page', 'resume ran out of requests'],
  ...['aborted while resuming', 'cancelled while resuming'],
  ...['wholeBody', 'an API', 'shouldRetry'].map((it) => `broken body retried for ${it}`),
]

/** Names what happened to the bodies in a played scenario. */
export function* bodySituationsOf(run) {
  const { plugins } = run.scenario
  for (const download of run.downloads) if (download.rests.length) yield* ofDownload(download, run)
  for (const { exchange, fault, isChanged, status } of run.hops) {
    if (fault) yield `the server ${fault}`
    if (isChanged) yield 'the rest is of a changed file'
    if (isRest(exchange) && status >= 400) yield 'the rest is an error page'
  }
  for (const call of run.calls) {
    const first = run.hops.find(({ exchange }) => exchange.call === call)
    const broke = first?.status === 200 && first.reply.ending === 'break'
    if (!(broke && first.exchange.pulled && call.text && call.events.has('retried'))) continue
    const reader = plugins.wholeBody ? 'wholeBody' : call.plan.api ? 'an API' : 'shouldRetry'
    if (readsFirst(reader, plugins)) yield `broken body retried for ${reader}`
  }
}

const readsFirst = (reader, { retry }) => reader !== 'shouldRetry' || retry.reads

function* ofDownload(download, run) {
  const { plugins, runtime, file } = run.scenario
  const { call, rests } = download
  if (rests.length === plugins.resume.maxRequests && call.failure)
    yield 'resume ran out of requests'
  if (call.failure?.error?.name === 'CallerAbort') yield 'aborted while resuming'
  if (call.wasCancelled) yield 'cancelled while resuming'
  for (const reader of readersOf(download, run)) {
    if (!reader.text || !file) continue
    yield `resumed through a ${sourceOf(reader, run).reply.ending}`
    yield* [`resumed on ${runtime}`, `resumed by a ${file.validator}`]
    if (rests.at(-1).loaded > rests[0].loaded) yield 'resumed through two cuts'
    if (reader.plan.range) yield 'resumed with an own range'
    else if (!file.hasLength) yield 'resumed with an unknown total'
    if (reader.plan.api) yield 'resumed with an API'
    if (reader.events.has('joined')) yield 'resumed with a joined call'
    for (const name of ['progress', 'wholeBody']) if (plugins[name]) yield `resumed with ${name}`
  }
}
