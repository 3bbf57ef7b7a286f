// Hosts for the tests: real ones on loopback, and made-up ones behind a fetch handler.

import { once } from 'node:events'
import { createServer } from 'node:http'
import { createClient } from '@kit/core'
import { failover } from '@kit/failover'
import { onTestFinished, vi } from 'vitest'
import { deferred, refusing, serve } from '#test'

/** A server that answers with its name. */
export const named = (name, status = 200) => serve((_req, res) => res.writeHead(status).end(name))

export const DEAD = await refusing()
export const ALSO_DEAD = await refusing()

/** A server that stops listening as its first request arrives, and still answers that request. */
export async function shuttingDown(answer) {
  const requests = []
  const server = createServer((req, res) => {
    requests.push(req.method)
    server.close()
    req.resume().on('end', () => answer(req, res.setHeader('connection', 'close')))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}

/** A client whose `baseUrl` is the first of `hosts`. */
export function clientOf(hosts, { fetchHandler, plugins = [], hooks, ...options } = {}) {
  const baseUrls = hosts.map((host) => host.url ?? host)
  const all = [failover({ baseUrls, ...options }), ...plugins]
  return createClient({ baseUrl: baseUrls[0], fetchHandler, hooks, plugins: all })
}

export const text = async (call) => (await call).text()
export const statesOf = (client) => client.hostHealth.map(({ state }) => state)

/** An error as Node's fetch gives it. */
export const failure = (code, more) =>
  new TypeError('fetch failed', { cause: Object.assign(new Error(code), { code, ...more }) })

/**
 * Made-up hosts on a fake clock, one for each key of `modes`, which a test may change as it goes. A
 * mode is a status, `'refuse'`, `'reset'`, an error, or `'hold'` to wait in `held` for the test.
 */
export function fakeHosts(modes, options = {}) {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const sent = []
  const held = []
  const fetchHandler = vi.fn(async (url) => {
    const [name] = new URL(url).hostname.split('.')
    sent.push(name)
    let mode = modes[name]
    if (mode === 'hold') mode = await held[held.push(deferred()) - 1].promise
    if (mode === 'refuse') throw failure('ECONNREFUSED', { syscall: 'connect' })
    if (mode === 'reset') throw failure('ECONNRESET', { syscall: 'read' })
    if (mode instanceof Error) throw mode
    return new Response(name, { status: mode })
  })
  const urls = Object.keys(modes).map((name) => `https://${name}.test`)
  const client = clientOf(urls, { fetchHandler, ...options })
  /** The hosts that were sent requests since the last look, in order. */
  const trail = () => sent.splice(0).join('')
  return { client, modes, held, trail, fetchHandler }
}

/** Lets time pass, and all that is ready run. */
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** The response or the error of a call, once every timer has run. */
export async function finish(call) {
  const outcome = call.catch((error) => error)
  await vi.runAllTimersAsync()
  return outcome
}
