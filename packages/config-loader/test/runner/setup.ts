import { createRunner } from '@kit/config-loader'
import { createClient } from '@kit/core'
import { serve } from '#test'

export function json(res, data, status = 200, headers = {}) {
  res.writeHead(status, { 'content-type': 'application/json', ...headers })
  res.end(typeof data === 'string' ? data : JSON.stringify(data))
}

/** A server and a runner for it. `config` may be a function of the server's URL. */
export async function start(config, answer = (_req, res) => json(res, []), options = {}) {
  const { fetchHandler, hooks, ...rest } = options
  const server = await serve(answer)
  const runner = createRunner({
    config: {
      baseUrl: server.url,
      ...(typeof config === 'function' ? config(server.url) : config),
    },
    client: createClient({ fetchHandler, hooks }),
    env: {},
    ...rest,
  })
  return { runner, ...server }
}

/** A config whose only request is `it`. */
export function one(def, top = {}) {
  return { ...top, requests: { it: { path: '/items', ...def } } }
}

export function query(seen) {
  return Object.fromEntries(new URL(seen.url, 'http://127.0.0.1').searchParams)
}
