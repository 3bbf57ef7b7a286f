import { createPrivateKey } from 'node:crypto'
import { createClient } from '@kit/core'
import { nodeHandler } from '@kit/node'
import { retry } from '@kit/retry'
import { expect, test } from 'vitest'
import { createAuthority, rejection, serve } from '#test'
import { ca, issue, secure, textOf, trusting } from './servers'

const clientName = (req, res) => res.end(req.socket.getPeerCertificate().subject.CN)

test('trusts the given authorities and no other', async () => {
  const { url } = await secure()
  const other = createAuthority().ca
  for (const trusted of [
    ca,
    Buffer.from(ca),
    new TextEncoder().encode(ca),
    [other, ca],
    other + ca,
  ])
    expect(await textOf(nodeHandler({ tls: { ca: trusted } })(url))).toBe('ok')
  for (const fetch of [nodeHandler(), nodeHandler({ tls: { ca: other } })])
    expect((await rejection(fetch(url))).cause.code).toBe('UNABLE_TO_VERIFY_LEAF_SIGNATURE')
})

test('retry does not try an untrusted server again', async () => {
  const { url, sockets } = await secure()
  await rejection(
    createClient({ fetchHandler: nodeHandler(), plugins: [retry({ delay: 0 })] })(url),
  )
  expect(sockets).toHaveLength(1)
})

test('shows a client certificate, whose key may be encrypted', async () => {
  const { url } = await secure(clientName, { ca, requestCert: true })
  const { cert, key } = issue('ada')
  const lock = { type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'open' }
  const locked = createPrivateKey(key).export(lock)
  expect(await textOf(trusting({ tls: { cert, key } })(url))).toBe('ada')
  expect(await textOf(trusting({ tls: { cert, key: locked, passphrase: 'open' } })(url))).toBe(
    'ada',
  )
  for (const passphrase of ['shut', undefined])
    expect(() => trusting({ tls: { cert, key: locked, passphrase } })).toThrow(
      /passphrase is wrong/,
    )
  expect((await rejection(trusting()(url))).message).toBe('fetch failed')
})

test('resumes a session on a new connection', async () => {
  const { url } = await secure((req, res) => {
    res.setHeader('connection', 'close').end(`${req.socket.isSessionReused()}`)
  })
  const fetch = trusting()
  expect([await textOf(fetch(url)), await textOf(fetch(url))]).toEqual(['false', 'true'])
})

test('sends a Host header, and drops it on a redirect to another origin', async () => {
  const other = await serve()
  const first = await serve((_req, res) => res.writeHead(307, { location: other.url }).end())
  await nodeHandler()(first.url, { headers: { Host: 'shop.test' } })
  expect(first.requests[0].headers.host).toBe('shop.test')
  expect(other.requests[0].headers.host).toBe(new URL(other.url).host)
})

test('over TLS, the Host header names the certificate, whatever was accepted before', async () => {
  const names = (req, res) => res.end(`${req.socket.servername} ${req.headers.host}`)
  const { url } = await secure(names, issue('shop.test'))
  const fetch = trusting()
  const as = (host) => fetch(url, { headers: host && { host } })
  expect(await textOf(as('shop.test:8443'))).toBe('shop.test shop.test:8443')
  for (const host of ['bank.test', undefined])
    expect((await rejection(as(host))).cause.code).toBe('ERR_TLS_CERT_ALTNAME_INVALID')
})
