import { createClient } from '@kit/core'
import { failover } from '@kit/failover'
import { describe, expect, it, vi } from 'vitest'
import { fakeHosts, text } from './hosts'

const baseUrls = ['https://a.test', 'https://b.test']

it.each([
  [undefined, 'failover takes { baseUrls }'],
  [baseUrls, 'failover takes { baseUrls }'],
  [{ baseUrls: [] }, 'one or more URLs'],
  [{ baseUrls: 'https://a.test' }, 'a list'],
  [{ baseUrls: ['https://a.test', undefined] }, 'baseUrls[1] must be a URL'],
  [{ baseUrls: ['/api'] }, 'baseUrls[0] must be a URL'],
  [{ baseUrls: ['a.test:8080'] }, 'must be a URL'],
  [{ baseUrls: ['ftp://a.test'] }, 'must be a URL'],
  [{ baseUrls: ['https://ada:hunter2@'] }, 'must be a URL'],
  [{ baseUrls: ['https://ada:hunter2@a.test'] }, 'cannot have user info'],
  [{ baseUrls: ['https://a.test?key=hunter2'] }, 'a query'],
  [{ baseUrls: ['https://a.test/#'] }, 'a fragment'],
  [{ baseUrls: ['https://a.test/v1', 'HTTPS://A.test:443/v1/'] }, 'repeats'],
  [{ baseUrls: ['https://a.test', 'https://a.test/spare'] }, '[1] repeats or is under baseUrls[0]'],
  [{ baseUrls, strategy: 'random' }, 'failover.strategy'],
  [{ baseUrls, threshold: 0 }, 'failover.threshold'],
  [{ baseUrls, threshold: 1.5 }, 'failover.threshold'],
  [{ baseUrls, reset: -1 }, 'failover.reset'],
  [{ baseUrls, failOn: 503 }, 'failover.failOn'],
  [{ baseUrls, failOn: [200] }, 'failover.failOn'],
  [{ baseUrls, methods: 'GET' }, 'failover.methods'],
])('refuses %j', (options, message) => {
  expect(() => failover(options)).toThrow(message)
  expect(() => failover(options)).not.toThrow('hunter2')
})

describe('with a first host that fails', () => {
  async function urlsSent(bases, url) {
    const fetchHandler = vi.fn(async () => new Response(null, { status: 503 }))
    await createClient({ fetchHandler, plugins: [failover({ baseUrls: bases })] })(url)
    return fetchHandler.mock.calls.map(([sent]) => sent)
  }
  const bases = ['https://a.test/v1/', new URL('https://b.test:8443/api/v1')]

  it.each([
    ['https://a.test/v1', ''],
    ['https://a.test/v1/', '/'],
    ['https://a.test/v1?q=1', '?q=1'],
    ['https://a.test/v1/a%2Fb/?q=%20+#top', '/a%2Fb/?q=%20+#top'],
    ['HTTPS://A.TEST:443/v1/Users', '/Users'],
    ['https://a.test/other/../v1/users', '/users'],
    ['https://a.test/v1//other.test/users', '//other.test/users'],
  ])('moves %s', async (url, rest) => {
    expect(await urlsSent(bases, url)).toEqual([url, `https://b.test:8443/api/v1${rest}`])
  })

  it.each([
    'https://a.test/v10/users',
    'https://a.test/V1/users',
    'https://a.test/',
    'https://a.test/v1/../admin',
    'https://a.test/v1/%2E%2e/admin',
    'https://a.test/v1\\..\\admin',
    'http://a.test/v1/users',
    'https://a.test:444/v1/users',
    'https://ada:secret@a.test/v1/users',
    'https://b.test:8443/api/v1/users',
    '/v1/users',
    'http://',
  ])('leaves %s alone', async (url) => {
    expect(await urlsSent(bases, url)).toEqual([url])
  })

  it.each(['https://a.test.other.test/', 'https://a.test:8080/', 'https://a.test@other.test/'])(
    'does not take %s for a bare origin',
    async (url) => {
      expect(await urlsSent(baseUrls, url)).toEqual([url])
    },
  )

  it("resolves a relative URL against a page's", async ({ onTestFinished }) => {
    vi.stubGlobal('location', new URL('https://a.test/app'))
    onTestFinished(() => void vi.unstubAllGlobals())
    expect(await urlsSent(baseUrls, '/users')).toEqual(['/users', 'https://b.test/users'])
  })
})

it('is turned off for a call by false', async () => {
  const { client, trail } = fakeHosts({ a: 503, b: 200 }, { threshold: 1 })
  expect(await text(client('/', { failover: false }))).toBe('a')
  expect([trail(), client.hostHealth[0].state]).toEqual(['a', 'up'])
})

it('takes the statuses that fail from failOn', async () => {
  const { client, trail } = fakeHosts({ a: 429, b: 503, c: 200 }, { failOn: [429] })
  expect([(await client('/')).status, trail()]).toEqual([503, 'ab'])
})

it('takes the methods that may be repeated from methods', async () => {
  const { client } = fakeHosts({ a: 503, b: 200 }, { methods: ['post'] })
  expect(await text(client('/', { method: 'POST' }))).toBe('b')
  expect(await text(client('/', { method: 'PUT' }))).toBe('a')
})
