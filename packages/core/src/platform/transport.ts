/** `agent` is node-fetch's, `dispatcher` undici's, `client` Deno's, and `proxy` and `tls` Bun's. */
const TRANSPORT_OPTION = /^(agent|client|dispatcher|proxy|tls)$/

/**
 * The fetch options that choose a proxy, a connection pool or a client certificate. A request that
 * a plugin makes for a call, such as one for a token, needs the call's.
 */
export function transportOf(init: RequestInit): RequestInit {
  return Object.fromEntries(Object.entries(init).filter(([name]) => TRANSPORT_OPTION.test(name)))
}
