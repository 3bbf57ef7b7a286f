import { AuthError, apiKey, basic, bearer, oauth2 } from '@kit/auth'
import { createClient } from '@kit/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { rejection } from '#test'

const API = 'https://api.example.com'
const tokenEndpoint = {
  tokenUrl: `${API}/token`,
  fetchHandler: async () => Response.json({ access_token: 't' }),
}

afterEach(() => vi.unstubAllGlobals())

describe.each([
  ['a header key', (origins) => apiKey({ value: 'k', origins })],
  ['a query key', (origins) => apiKey({ in: 'query', value: 'k', origins })],
  ['basic', (origins) => basic({ username: 'u', password: 'p', origins })],
  ['bearer', (origins) => bearer({ token: 't', origins })],
  ['oauth2', (origins) => oauth2({ ...tokenEndpoint, clientId: 'i', clientSecret: 's', origins })],
])('%s', (_name, make) => {
  async function isSent(url, { origins, ...init } = {}) {
    const fetchHandler = async (sent, { headers }) =>
      Response.json(!!headers || sent.includes('api_key'))
    return (await createClient({ fetchHandler, plugins: [make(origins)] })(url, init)).json()
  }

  it.each(['/x', `${API}/elsewhere`, 'HTTPS://API.example.com:443/x'])(
    'goes to %s',
    async (url) => {
      expect(await isSent(url, { baseUrl: `${API}/v2` })).toBe(true)
    },
  )

  it.each([
    '//other.test/x',
    'https://api.example.com.other.test',
    'https://api.example.com@other.test',
    'https://other.test\\@api.example.com',
    'http://api.example.com',
    'https://api.example.com:8443',
  ])('does not go to %s', async (url) => {
    expect(await isSent(url, { baseUrl: API })).toBe(false)
    expect(await isSent(url, { origins: [API] })).toBe(false)
  })

  it('goes to listed origins as well as the base', async () => {
    const settings = { baseUrl: API, origins: ['https://Files.example.com/'] }
    expect(await isSent('https://files.example.com/a', settings)).toBe(true)
    expect(await isSent('/a', settings)).toBe(true)
  })

  it("goes to a relative URL or the page's origin when there is no base", async () => {
    expect(await isSent('/a')).toBe(true)
    vi.stubGlobal('location', { href: `${API}/page` })
    expect(await isSent(`${API}/a`)).toBe(true)
  })

  it.each([`${API}/a`, '//other.test', '/\\other.test', 'http:other.test'])(
    'refuses %s with neither a base nor origins',
    async (url) => {
      const error = await rejection(isSent(url))
      expect(error).toBeInstanceOf(AuthError)
      expect(error.message).toMatch(/Set baseUrl or \w+\.origins/)
      expect(await isSent(url, { auth: false })).toBe(false)
    },
  )

  it.each([API, ['api.example.com'], [`${API}/v2`], ['https://*.example.com']].map((x) => [x]))(
    'refuses the origins %j',
    (origins) => {
      expect(() => make(origins)).toThrow(/\.origins must be/)
    },
  )
})
