// The command is started with no variables but PATH and those that a test gives.
import { expect, it } from 'vitest'
import { freePort, serve } from '#test'
import { folder, json } from './command'
import { configFor, MUTUAL, PEM_FILES, serveProxy, serveTls } from './network'

const PASSWORD = 'hush p@ss/1'
const ENCODED = encodeURIComponent(PASSWORD)
const BASE64 = btoa(`ada:${PASSWORD}`)
const RUN = 'run api.yaml it'
const withConfig = (url, ...lines) => folder({ 'api.yaml': configFor(url, ...lines), ...PEM_FILES })

it('sends through a proxy with a password, until an overlay turns it off', async () => {
  const [{ url }, proxy] = [await serve(json(1)), await serveProxy(PASSWORD)]
  const { kit, write } = withConfig(url, `proxy: http://ada:\${env.WORD}@${proxy.host}`)
  expect(await kit(RUN, { WORD: ENCODED })).toMatchObject({ code: 0, stdout: '1\n', stderr: '' })
  for (const off of ['false', 'null']) {
    write('api.home.yaml', `proxy: ${off}`)
    expect(await kit(`${RUN} --overlay home`)).toMatchObject({ code: 0, stderr: '' })
  }
  expect(proxy.ports).toEqual([new URL(url).port])
})

it.each([
  [1, 'proxy: env', {}],
  [0, 'proxy: env', { NO_PROXY: '127.0.0.1' }],
  [0, '', {}],
  [0, 'cookies: true', {}],
  [1, 'cookies: true', { NODE_USE_ENV_PROXY: '1' }],
  [0, 'cookies: true\nproxy: false', { NODE_USE_ENV_PROXY: '1' }],
])('sends %i requests to HTTP_PROXY with %j and %j', async (count, line, env) => {
  const [{ url }, proxy] = [await serve(json(1)), await serveProxy()]
  const { code } = await withConfig(url, line).kit(RUN, { HTTP_PROXY: proxy.url, ...env })
  expect({ code, count: proxy.ports.length }).toEqual({ code: 0, count })
})

it('refuses proxy variables that it could not obey', async () => {
  const { url, requests } = await serve()
  const { kit, write } = withConfig(url, 'proxy: env')
  const socks = await kit(RUN, { https_proxy: 'socks5://ada:hush@127.0.0.1:1' })
  expect(socks.stderr).toMatch(/api.yaml:2:8: proxy: In the variable HTTPS_PROXY: SOCKS is not/)
  expect(socks.stderr).not.toContain('hush')
  write('.env', `HTTP_PROXY=${url}`)
  const inFile = await kit(RUN)
  expect(inFile.stderr).toContain('such as in a .env file')
  expect([socks.code, inFile.code, requests]).toEqual([3, 3, []])
})

it.each(['', ' -v'])(
  'gets a token by the same proxy and certificate, without the jar%s',
  async (flag) => {
    const answer = (req, res) => {
      res.setHeader('set-cookie', `${req.url.slice(1)}=value`)
      json({ access_token: 'token' })(req, res)
    }
    const [api, issuer, proxy] = [
      await serveTls(answer),
      await serveTls(answer),
      await serveProxy(),
    ]
    const auth = `{ type: oauth2, tokenUrl: "${issuer.url}/token", clientId: a, clientSecret: hush }`
    const requests = `requests: { first: { path: /first }, second: { path: /second, auth: ${auth} } }`
    const { kit } = withConfig(api.url, `proxy: ${proxy.url}`, MUTUAL, 'cookies: true', requests)
    expect(await kit(`run api.yaml${flag}`)).toMatchObject({ code: 0 })
    expect(issuer.requests).toEqual([{ url: '/token', name: 'ada', cookie: undefined }])
    expect(api.requests[1]).toEqual({ url: '/second', name: 'ada', cookie: 'first=value' })
    expect(proxy.ports).toContain(new URL(issuer.url).port)
  },
)

it.each([
  ['http', serve],
  ['https', serveTls],
])('tells of a proxy that refuses the login for %s', async (_, start) => {
  const [{ url }, proxy] = [await start(), await serveProxy('another')]
  const { kit } = withConfig(url, `proxy: http://ada:${ENCODED}@${proxy.host}`, MUTUAL)
  const { code, stderr } = await kit(`${RUN} -v`)
  expect(code).toBe(5)
  expect(stderr).toMatch(/^hint: The proxy refused the login \(407\).*"proxy"$/m)
  expect(stderr).not.toContain('hush')
})

it('tells of a proxy that is down, after retries too, and does not go around it', async () => {
  const { url, requests } = await serve()
  const lines = [`proxy: http://127.0.0.1:${await freePort()}`, 'retry: { retries: 1, delay: 1 }']
  const { code, stderr } = await withConfig(url, ...lines).kit(RUN)
  expect({ code, requests }).toEqual({ code: 5, requests: [] })
  expect(stderr).toMatch(/ECONNREFUSED.*\nhint: The proxy in "proxy" cannot be reached\n$/s)
})

it.each(['config', 'variable'])('hides a password from the %s in every encoding', async (from) => {
  const { url } = await serve(json(`No: ${PASSWORD} ${ENCODED} ${BASE64}`, 403))
  const proxy = `http://ada:${ENCODED}@${(await serveProxy(PASSWORD)).host}`
  const { kit } = withConfig(url, `proxy: ${from === 'config' ? proxy : 'env'}`)
  const { stderr } = await kit(`${RUN} -v`, { HTTP_PROXY: proxy })
  expect(stderr).toContain('< No: *** *** ***\n')
  expect(stderr).not.toContain('hush')
})

it('shows the settings in a dry run, without secrets, and connects to nothing', async () => {
  const [{ url }, proxy] = [await serve(), await serveProxy()]
  const tls = `tls: { cert: me.pem, key: "\${env.KEY}", passphrase: hush }`
  const { kit, path } = withConfig(url, `proxy: http://ada:a b@${proxy.host}`, tls, 'cookies: true')
  const { stdout } = await kit(`${RUN} --dry-run`, { KEY: PEM_FILES['me.key'] })
  expect(stdout.split('\n').slice(0, 7)).toEqual([
    '# it',
    `# proxy: http://***@${proxy.host}`,
    `# tls.cert: ${path('me.pem')}`,
    '# tls.key: ***',
    '# tls.passphrase: ***',
    '# cookies: true',
    `GET ${url}/it`,
  ])
  expect(proxy.ports).toEqual([])
})

it.each(['', ' -v'])('leaves a config without the keys on the global fetch%s', async (flag) => {
  const { url, requests } = await serve(json(1))
  const { kit, write } = withConfig(url, 'proxy: false', 'headers: { host: other.test }')
  write(
    'patch.cjs',
    'const real = fetch; globalThis.fetch = (url, init) => real(url + "?patched", init)',
  )
  await kit(RUN + flag, { NODE_OPTIONS: '--require ./patch.cjs' })
  expect(requests).toMatchObject([{ url: '/it?patched', headers: { host: new URL(url).host } }])
})

it('sends a Host header once a key is on', async () => {
  const { url, requests } = await serve(json(1))
  await withConfig(url, 'cookies: true', 'headers: { host: other.test }').kit(RUN)
  expect(requests[0].headers.host).toBe('other.test')
})
