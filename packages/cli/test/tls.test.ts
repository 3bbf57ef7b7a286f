import { spawnSync } from 'node:child_process'
import { createPrivateKey } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { expect, it } from 'vitest'
import { createAuthority } from '#test'
import { folder } from './command'
import { authority, configFor, identity, MUTUAL, PEM_FILES, serveTls } from './network'

const RUN = 'run api.yaml it'
const AS_ADA = { code: 0, stdout: '"ada"\n', stderr: '' }
const hasOpenssl = spawnSync('openssl', ['version']).status === 0
const withConfig = (url, ...lines) => folder({ 'api.yaml': configFor(url, ...lines), ...PEM_FILES })

it('finds each file from the config that names it', async () => {
  const { url } = await serveTls()
  const { kit, write, path } = folder({ 'ca.pem': authority.ca })
  for (const name of ['base', 'app']) mkdirSync(path(name))
  write('base/base.yaml', 'tls: { cert: me.pem, key: gone.key }')
  write('base/me.pem', identity.cert)
  write('app/api.yaml', configFor(url, 'extends: ../base/base.yaml', 'tls: { key: me.key }'))
  write('app/me.key', identity.key)
  write('trust.yaml', 'tls: { ca: ca.pem }')
  expect(await kit('run app/api.yaml it --overlay trust.yaml')).toMatchObject(AS_ADA)
})

it('takes PEM from variables, and files as Windows saves them', async () => {
  const { url } = await serveTls()
  const { kit, write } = withConfig(url, `tls: { ca: ca.pem, cert: me.pem, key: "\${env.KEY}" }`)
  write('ca.pem', Buffer.from(`\uFEFF${authority.ca.replaceAll('\n', '\r\n')}`, 'utf16le'))
  write('me.pem', `\uFEFF${identity.cert.replaceAll('\n', '\r\n')}`)
  for (const lineBreak of ['\n', '\\n', ' '])
    expect(await kit(RUN, { KEY: identity.key.replaceAll('\n', lineBreak) })).toMatchObject(AS_ADA)
})

it('takes a large bundle of authorities from a variable', async () => {
  const { url } = await serveTls()
  const { kit } = withConfig(url, `tls: { ca: "\${env.CA}", cert: me.pem, key: me.key }`)
  const { code } = await kit(`${RUN} -v`, { CA: authority.ca.repeat(150) })
  expect(code).toBe(0)
})

it.each(['pkcs8', 'sec1'])('opens an encrypted %s key', async (type) => {
  const { url } = await serveTls()
  const { kit, write } = withConfig(url, MUTUAL.replace(' }', ', passphrase: 0070 }'))
  const options = { type, format: 'pem', cipher: 'aes-256-cbc', passphrase: '0070' }
  write('me.key', createPrivateKey(identity.key).export(options))
  expect(await kit(RUN)).toMatchObject(AS_ADA)
})

it.runIf(hasOpenssl)('opens a PKCS#12 file, and tells of a wrong passphrase', async () => {
  const { url } = await serveTls()
  const tls = `tls: { ca: ca.pem, pfx: me.p12, passphrase: "\${env.WORD}" }`
  const { kit, launch } = withConfig(url, tls)
  const args = 'pkcs12 -export -in me.pem -inkey me.key -out me.p12 -passout pass:hush'
  await launch('openssl', args.split(' ')).ended()
  expect(await kit(RUN, { WORD: 'hush' })).toMatchObject(AS_ADA)
  expect(await kit('validate api.yaml', { WORD: 'wrong' })).toMatchObject({
    code: 3,
    stderr: 'error: api.yaml:2:45: tls.passphrase: The passphrase does not open pfx\n',
  })
})

it.each([
  ['', /^error: it: Network error [A-Z_]+: GET \S+\nhint: .*Set tls.ca to/],
  ['tls: { ca: other.pem }', /\nhint: .*from no authority in tls.ca/],
  ['tls: { ca: ca.pem }', /\nhint: .*Set tls.cert and tls.key/],
])('names the key to change when the handshake fails with %j', async (line, message) => {
  const { url } = await serveTls()
  const { kit, write } = withConfig(url, line)
  write('other.pem', createAuthority().ca)
  expect(await kit(RUN)).toMatchObject({ code: 5, stderr: expect.stringMatching(message) })
})

it('points to the client certificate when the server drops it', async () => {
  const { url } = await serveTls(undefined, { ca: createAuthority().ca })
  const { code, stderr } = await withConfig(url, MUTUAL).kit(RUN)
  expect(code).toBe(5)
  expect(stderr).toMatch(/\nhint: .*tls.cert/)
})

it.each([{ NODE_EXTRA_CA_CERTS: 'ca.pem' }, { NODE_TLS_REJECT_UNAUTHORIZED: '0' }])(
  'still obeys %j',
  async (env) => {
    const { url } = await serveTls()
    const { kit } = withConfig(url, 'tls: { cert: me.pem, key: me.key }')
    expect(await kit(RUN, env)).toMatchObject({ code: 0, stdout: AS_ADA.stdout })
  },
)

it('reads no file once an overlay turns tls off', async () => {
  const { kit, write } = withConfig('https://127.0.0.1', 'tls: { ca: gone.pem }')
  write('api.off.yaml', 'tls: false')
  expect((await kit('validate api.yaml')).code).toBe(3)
  expect((await kit('validate api.yaml --overlay off')).code).toBe(0)
})
