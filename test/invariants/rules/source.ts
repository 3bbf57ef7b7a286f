// Where a call's response came from.
import { isRest } from '../downloads'

/** The server's record of the answer that a call got. One that `chaos` made up has none. */
export const sourceOf = ({ response }, { hops }) => hops[response?.headers.get('x-hop')]

export const isFromCache = ({ events }) =>
  ['hit', 'stale', 'revalidated'].some((event) => events.has(event))

export const isReused = (call) => isFromCache(call) || call.events.has('joined')

/**
 * The status that a call is due, and the texts of which it may read one. The cache cuts a range out
 * of a whole entry itself.
 */
export function dueOf(call, run) {
  const source = sourceOf(call, run)
  const texts = [source, ...catchUpsOf(call, run)].map(({ text }) => text)
  const [, first, last] = /(\d+)-(\d*)/.exec(call.plan.range) ?? []
  if (!(first && source.status === 200 && isFromCache(call)))
    return { status: source.status, texts }
  const end = last ? Number(last) + 1 : undefined
  return { status: 206, texts: texts.map((text) => text.slice(Number(first), end)) }
}

/**
 * A caller that `dedupe` leaves behind asks afresh, and may read that reply in place of the first.
 * Only a file can look the same twice: any other reply has a tag of its own.
 */
export function catchUpsOf(call, { hops, scenario }) {
  if (!(scenario.file && scenario.plugins.dedupe)) return []
  return hops.filter(
    ({ exchange, status, text }) =>
      exchange.call === call &&
      exchange.sentTick > call.endTick &&
      !isRest(exchange) &&
      status === sourceOf(call, { hops }).status &&
      text,
  )
}
