import { createApi, reconnect } from '@kit/api'
import { serve } from '#test'

export const SSE = { 'content-type': 'text/event-stream' }

/** Replies for `serveFeed`. A string is sent and closed cleanly, and a number is a status. */
export const cut = (text) => (res) => res.writeHead(200, SSE).write(text, () => res.socket.end())
export const held = (text) => (res) => res.writeHead(200, SSE).write(text)

/** A loopback server that gives each connection the next reply, and 204 when none is left. */
export async function serveFeed(...replies) {
  const server = await serve((_req, res, { number }) => {
    const reply = replies[number - 1] ?? 204
    if (typeof reply === 'function') reply(res)
    else if (typeof reply === 'number') res.writeHead(reply).end()
    else res.writeHead(200, SSE).end(reply)
  })
  const sent = (name) => server.requests.map(({ headers }) => headers[name])
  return { ...server, sent, ids: () => sent('last-event-id') }
}

/** The feed of an API with these `settings`, with waits too short to slow a test. */
export function feedOf({ url }, settings = {}, options = {}) {
  const api = createApi({ baseUrl: url, ...settings })
  return reconnect((again) => api.request('/feed', again), { delay: 1, ...options })
}

/** One field of every event. */
export async function collect(feed, field = 'data') {
  const values = []
  for await (const event of feed) values.push(event[field])
  return values
}
