// Where a call's response came from.

/** The server's record of the answer that a call got. One that `chaos` made up has none. */
export const sourceOf = ({ response }, { hops }) => hops[response?.headers.get('x-hop')]

export const isFromCache = ({ events }) =>
  ['hit', 'stale', 'revalidated'].some((event) => events.has(event))

export const isReused = (call) => isFromCache(call) || call.events.has('joined')
