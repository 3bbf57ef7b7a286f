import { once } from 'node:events'
import { createServer } from 'node:https'
import { Server } from 'proxy-chain'
import { onTestFinished } from 'vitest'
import { createAuthority } from '#test'

export const authority = createAuthority()
export const identity = authority.issue('ada')
export const PEM_FILES = { 'ca.pem': authority.ca, 'me.pem': identity.cert, 'me.key': identity.key }
export const MUTUAL = 'tls: { ca: ca.pem, cert: me.pem, key: me.key }'

/** A config for this server. Its one request is `it`, unless `lines` have `requests`. */
export const configFor = (url, ...lines) =>
  [
    `baseUrl: ${url}`,
    ...lines,
    lines.some((line) => line.startsWith('requests:')) ? '' : 'requests: { it: { path: /it } }',
  ].join('\n')

/** A TLS server that demands a client certificate, and by default answers with the name in it. */
export async function serveTls(answer?, options = {}) {
  const requests = []
  const server = createServer(
    { ...authority.issue(), ca: authority.ca, requestCert: true, ...options },
    (req, res) => {
      const name = req.socket.getPeerCertificate().subject?.CN ?? 'nobody'
      requests.push({ url: req.url, name, cookie: req.headers.cookie })
      if (answer) answer(req, res)
      else res.end(JSON.stringify(name))
    },
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `https://127.0.0.1:${server.address().port}`, requests }
}

/** A proxy, which with a password demands it of the user `ada`. `ports` lists where it let requests go. */
export async function serveProxy(wanted?) {
  const ports = []
  const server = new Server({
    host: '127.0.0.1',
    port: 0,
    prepareRequestFunction({ username, password, port }) {
      const isRefused = wanted !== undefined && (username !== 'ada' || password !== wanted)
      if (!isRefused) ports.push(`${port}`)
      return { requestAuthentication: isRefused }
    },
  })
  await server.listen()
  onTestFinished(() => server.close(true))
  const host = `127.0.0.1:${server.port}`
  return { host, url: `http://${host}`, ports }
}
