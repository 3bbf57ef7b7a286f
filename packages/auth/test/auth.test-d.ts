import { type AuthError, apiKey, basic, bearer, combineAuth, oauth2 } from '@kit/auth'
import { createClient } from '@kit/core'
import nodeFetch from 'node-fetch'
import { expectTypeOf } from 'vitest'

const client = createClient({
  plugins: [combineAuth(apiKey({ value: async ({ url }) => url }), bearer({ token: () => null }))],
})
client('/', { auth: false })
client.extend({ plugins: [basic({ username: 'u', password: 'p' })] })('/', { auth: false })
// @ts-expect-error a call can only turn auth off
client('/', { auth: 'token' })
// @ts-expect-error this client has no auth plugin
createClient({ plugins: [] })('/', { auth: false })

bearer({
  token: 'first',
  async refresh(_request, refused) {
    expectTypeOf(refused).toEqualTypeOf<string | undefined>()
  },
})
// @ts-expect-error refresh gives the token, not the reply that holds it
bearer({ token: 'first', refresh: async () => ({ token: 'second' }) })
// @ts-expect-error a key goes in a header or the query
apiKey({ in: 'cookie', value: 'k' })

oauth2({ tokenUrl: '', clientId: 'i', clientSecret: async () => 's', fetchHandler: nodeFetch })
expectTypeOf<AuthError['status']>().toEqualTypeOf<number | undefined>()
