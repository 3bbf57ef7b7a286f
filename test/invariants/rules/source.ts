// Where a call's response came from.

/** The server's record of the answer that a call got. One that `chaos` made up has none. */
export const sourceOf = ({ response }, { hops }) => hops[response?.headers.get('x-hop')]

export const isFromCache = ({ events }) =>
  ['hit', 'stale', 'revalidated'].some((event) => events.has(event))

export const isReused = (call) => isFromCache(call) || call.events.has('joined')

/** The status and text that a call is due. The cache cuts a range out of a whole entry itself. */
export function dueOf(call, { status, text }) {
  const [, first, last] = /(\d+)-(\d*)/.exec(call.plan.range) ?? []
  if (!(first && status === 200 && isFromCache(call))) return { status, text }
  return { status: 206, text: text.slice(Number(first), last ? Number(last) + 1 : undefined) }
}
