import { once } from 'node:events'
import { createServer } from 'node:http'
import { createSecureServer } from 'node:http2'
import { createServer as createTlsServer } from 'node:https'
import { nodeHandler } from '@kit/node'
import { Server as ProxyServer } from 'proxy-chain'
import { onTestFinished, vi } from 'vitest'
import { createAuthority } from '#test'

export const { ca, issue } = createAuthority()
/** More than the handler and the system's buffers take unasked. */
export const LARGE = Buffer.alloc(16 * 2 ** 20, 'a')

export const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 })
export const textOf = async (pending) => (await pending).text()

/** A handler that trusts the tests' authority. */
export const trusting = (options = {}) => nodeHandler({ ...options, tls: { ca, ...options.tls } })

/** Starts `server` for the current test. `sockets` are all that it accepted, and `open()` numbers those left. */
export async function start(server, scheme = 'http') {
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  const { port } = server.address()
  const open = () => sockets.flatMap((socket, index) => (socket.destroyed ? [] : [index]))
  return { server, port, url: `${scheme}://127.0.0.1:${port}`, sockets, open }
}

const ok = (_req, res) => res.end('ok')
export const plain = (answer = ok) => start(createServer(answer))
export const secure = (answer = ok, options = {}) =>
  start(createTlsServer({ ...issue(), ...options }, answer), 'https')

/** A server of HTTP/2 alone. `onStream(stream, headers)` answers. */
export function http2(onStream, options = {}) {
  const server = createSecureServer({ ...issue(), maxSessionMemory: 100, ...options })
  server.on('stream', (stream, headers) =>
    onStream(
      stream.on('error', () => {}),
      headers,
    ),
  )
  return start(server, 'https')
}

/** A real proxy. `seen` lists what it was asked for. With `login`, it demands those credentials. */
export async function proxy({ login, tls } = {}) {
  const seen = []
  const server = new ProxyServer({
    host: '127.0.0.1',
    port: 0,
    ...(tls && { serverType: 'https', httpsOptions: tls }),
    prepareRequestFunction({ request, username, password }) {
      seen.push(`${request.method} ${request.url}`)
      return { requestAuthentication: !!login && `${username}:${password}` !== login }
    },
  })
  await server.listen()
  onTestFinished(() => server.close(true))
  return {
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${server.port}`,
    seen,
    server: server.server,
  }
}
