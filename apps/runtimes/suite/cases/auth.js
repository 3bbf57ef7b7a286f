import { apiKey, basic, bearer, oauth2 } from '@kit/auth'
import { createClient } from '@kit/core'
import { same } from '../assert.js'
import { isBrowser } from '../runtime.js'

const sentHeader = async (upstream, name) =>
  (await upstream.seen()).map(({ headers }) => headers[name] ?? 'none')

export const auth = {
  async 'sends a UTF-8 password to its own origin only'({ serve, serveElsewhere }) {
    const [own, other] = [await serve({}), await serveElsewhere({})]
    const plugins = [basic({ username: 'é', password: '✓' })]
    const client = createClient({ baseUrl: own.baseUrl, plugins })
    await Promise.all([client('/'), client(other.baseUrl)])
    same(await sentHeader(own, 'authorization'), ['Basic w6k64pyT'])
    same(await sentHeader(other, 'authorization'), ['none'])
  },

  async 'refreshes once for three 401s and replays each'({ serve }) {
    const refused = { status: 401, hold: true }
    const upstream = await serve(refused, refused, refused, {})
    let version = 0
    const plugins = [bearer({ token: () => `t${version}`, refresh: async () => `t${++version}` })]
    const client = createClient({ baseUrl: upstream.baseUrl, plugins })
    const calls = ['/a', '/b', '/c'].map(async (path) => (await client(path)).status)
    await upstream.arrived(3)
    await upstream.release()
    same(await Promise.all(calls), [200, 200, 200])
    same((await sentHeader(upstream, 'authorization')).slice(3), Array(3).fill('Bearer t1'))
  },

  async 'gets one OAuth 2 token for two calls'({ serve }) {
    const issuer = await serve({ json: { access_token: 't', token_type: 'Bearer' } })
    const upstream = await serve({})
    const plugins = [oauth2({ tokenUrl: issuer.baseUrl, clientId: 'id', clientSecret: 'secret' })]
    const client = createClient({ baseUrl: upstream.baseUrl, plugins })
    await Promise.all([client('/a'), client('/b')])
    same(await sentHeader(upstream, 'authorization'), ['Bearer t', 'Bearer t'])
    same(await issuer.count(), 1)
  },

  async 'drops a key on a redirect elsewhere, outside browsers'({ serve, serveElsewhere }) {
    const other = await serveElsewhere({ body: 'moved' })
    const own = await serve({ status: 302, headers: { location: other.baseUrl } })
    const client = createClient({ baseUrl: own.baseUrl, plugins: [apiKey({ value: 'k' })] })
    same(await (await client('/')).text(), 'moved')
    same(await sentHeader(own, 'x-api-key'), ['k'])
    // A browser does not show redirects, so nothing can step in.
    same(await sentHeader(other, 'x-api-key'), [isBrowser ? 'k' : 'none'])
  },
}
