import { createPrivateKey, generateKeyPairSync, X509Certificate } from 'node:crypto'
import { expect, it } from 'vitest'
import { createAuthority } from '#test'
import { formatIssue } from '../../src/config/error'
import { loadConfig } from '../../src/config/load'
import { parseConfig } from '../../src/config/parse'
import { errorOf, faultOf, folderWith, MINIMAL, withRequest } from './support'

const authority = createAuthority()
const { cert, key } = authority.issue()
const PEM = { type: 'pkcs8', format: 'pem' }
const FILES = {
  'me.pem': cert,
  'me.key': key,
  'both.pem': `Bag Attributes\n${key}${cert}`,
  'other.key': authority.issue().key,
  'ed.key': generateKeyPairSync('ed25519').privateKey.export(PEM),
  'locked.key': createPrivateKey(key).export({
    ...PEM,
    cipher: 'aes-256-cbc',
    passphrase: 'right',
  }),
  'me.der': new X509Certificate(cert).raw,
  'cut.pem': cert + cert.slice(0, 200),
  'damaged.pem': cert + cert.replace(/\n.{20}/, '\n'),
  'empty.pem': '',
  'huge.pem': Buffer.alloc(4 * 1024 * 1024 + 1),
  'folder/file': '',
}

function load(tls, env = {}) {
  const path = folderWith({ ...FILES, 'api.yaml': `${MINIMAL}tls: { ${tls} }` })
  return { path, ...loadConfig(path('api.yaml'), { env }) }
}

it.each([
  ['ca: gone.pem', /tls.ca: Cannot read .*gone.pem: there is no such file$/],
  ['ca: folder', /tls.ca: Cannot read .*folder: it is a folder$/],
  ['ca: huge.pem', /tls.ca: The file is larger than 4 MiB$/],
  ['ca: empty.pem', /tls.ca: The file is empty$/],
  ['ca: me.der', /tls.ca: Expected PEM, but the file is binary DER/],
  ['ca: me.key', /tls.ca: .*"BEGIN CERTIFICATE" line, but found only "BEGIN PRIVATE KEY"$/],
  ['ca: cut.pem', /tls.ca: The PEM is cut short/],
  ['ca: damaged.pem', /tls.ca: Certificate 2 of 2 is damaged$/],
  ['cert: me.pem', /tls.cert: Expected key beside cert/],
  ['key: me.key', /tls.key: Expected cert beside key/],
  ['cert: me.pem, key: me.pem', /tls.key: .*"BEGIN PRIVATE KEY" line/],
  ['cert: me.pem, key: other.key', /tls.key: The key does not belong to/],
  ['cert: me.pem, key: ed.key', /tls.key: The key does not belong to/],
  ['cert: me.pem, key: locked.key', /tls.key: It is encrypted. Expected passphrase/],
  ['cert: me.pem, key: locked.key, passphrase: hush', /tls.passphrase: .* does not open key$/],
  ['pfx: me.pem', /tls.pfx: Expected a binary PKCS#12 file/],
  ['pfx: me.der', /tls.pfx: Expected a PKCS#12 file/],
  ['crt: me.pem', /tls.crt: Unknown key. Did you mean "cert"/],
])('names the cause, the key and the line for tls: { %s }', (tls, message) => {
  const error = errorOf(() => load(tls))
  expect(error.issues).toMatchObject([{ line: 3 }])
  expect(error.message).toMatch(message)
})

it('does not repeat a key that it took for a path', () => {
  const base64 = key.replace(/-----.*-----|\n/g, '')
  for (const written of [base64, `"\${env.KEY}"`]) {
    const { message } = errorOf(() => load(`cert: me.pem, key: ${written}`, { KEY: base64 }))
    expect(message).toMatch(/tls.key: The value has no "-----BEGIN" line/)
    expect(message).not.toContain(base64.slice(-20))
  }
})

it('takes both from one file, and gives its whole path', () => {
  const { config, path } = load('cert: both.pem, key: both.pem')
  expect(config.tls).toEqual({ cert: path('both.pem'), key: path('both.pem') })
})

it.each([
  ['socks5://ada:hush@proxy.test', 'SOCKS is not supported'],
  ['ftp://ada:hush@proxy.test', 'starts with http:// or https://'],
  ['http://ada:hush/1@proxy.test', 'Percent-encode'],
  ['ada:hush@proxy.test:3128', 'Expected a URL such as'],
  ['""', 'Expected a URL such as'],
])('refuses the proxy %s without quoting it', (proxy, cause) => {
  const { message } = faultOf(`${MINIMAL}proxy: ${proxy}`)
  expect(message).toMatch(/^3:8: proxy: /)
  expect(message).toContain(cause)
  expect(message).not.toContain('hush')
})

it('turns each key off from a variable', () => {
  const off = `"\${env.UNSET:false}"`
  const { config } = parseConfig(`${MINIMAL}proxy: ${off}\ntls: ${off}\ncookies: ${off}`)
  expect(config).toMatchObject({ proxy: false, tls: false, cookies: false })
})

it.each([
  ['proxy: { host: a, port: 1 }', 'proxy: Ignored: expected a URL or env. No proxy is used'],
  ['tls: true', 'tls: Ignored: expected a map with ca, cert, key or pfx'],
  ['cookies: { session: a }', 'cookies: Ignored: expected true or false'],
  ['cookies: session=a', 'cookies: Ignored: expected true or false'],
  ['cookie: a', 'cookie: Unknown key, which is ignored. Did you mean "cookies"?'],
])('still loads a config with %s, as the first release did', (line, warning) => {
  const { config, warnings } = parseConfig(MINIMAL + line)
  expect(config).toEqual(parseConfig(MINIMAL).config)
  expect(warnings.map(formatIssue)).toEqual([`3:1: ${warning}`])
})

it('warns that a request cannot have its own proxy', () => {
  expect(parseConfig(withRequest('proxy: env')).warnings[0].message).toContain('only at the top')
})
