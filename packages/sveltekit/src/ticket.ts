// SvelteKit copies into the page only what comes out of `load`'s own fetch, and a cached or shared
// answer never goes through it. So each call begins with a request that is already aborted: it
// cannot reach the network, yet the page can answer it in the browser, and `handleFetch` on the
// server. The reason for the abort is a ticket, which tells `handleFetch` how to get the answer.

/** Runs the rest of a call. */
export type Run = () => Promise<Response>

// A registered symbol, so that the ESM and CJS copies of this module know each other's tickets.
const RUN: unique symbol = Symbol.for('kit.sveltekit.run')

/** An aborted signal that carries `run`. */
export function issueTicket(run: Run): AbortSignal {
  return AbortSignal.abort({ name: 'AbortError', [RUN]: run })
}

/** What the signal carries, if it is a ticket. */
export function readTicket(signal: AbortSignal): Run | undefined {
  return signal.reason?.[RUN]
}
