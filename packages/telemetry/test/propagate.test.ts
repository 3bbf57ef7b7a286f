import { createClient } from '@kit/core'
import { requestId, tracing } from '@kit/telemetry'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { startSdk } from './sdk'

const API = 'https://api.example.com'
const APP = 'https://app.example.com'

afterEach(() => vi.unstubAllGlobals())

describe.each([
  ['x-request-id', requestId],
  ['traceparent', tracing],
])('%s', (header, plugin) => {
  it.each([
    ['anywhere from a server with no baseUrl', true, { url: API }],
    ['to the baseUrl', true, { baseUrl: API }],
    ['beyond the baseUrl', false, { baseUrl: API, url: `${API}.other.test` }],
    ['to a listed origin', true, { baseUrl: API, url: APP, propagate: [APP] }],
    ['to the baseUrl beside a list', true, { baseUrl: API, propagate: [APP] }],
    ['to an origin that a list leaves out', false, { url: API, propagate: [APP] }],
    ['to a relative URL beside a list', true, { propagate: [APP] }],
    ['to the page’s origin', true, { page: APP }],
    ['across origins from a page', false, { page: APP, baseUrl: API }],
    ['to a listed origin from a page', true, { page: APP, baseUrl: API, propagate: [API] }],
    ['when turned off', false, { propagate: false }],
    ['where a function says so', true, { baseUrl: API, url: APP, propagate: () => true }],
    ['into Next’s data cache', false, { next: { revalidate: 60 } }],
    ['with force-cache', false, { cache: 'force-cache' }],
    ['past Next’s data cache', true, { next: { revalidate: 0 } }],
    ['with no-store', true, { next: { tags: ['a'] }, cache: 'no-store' }],
  ])('goes %s: %s', async (_name, expected, { url = '/a', page, propagate, ...init }) => {
    startSdk()
    if (page) vi.stubGlobal('location', new URL(page))
    const fetchHandler = vi.fn(async () => new Response())
    await createClient({ fetchHandler, plugins: [plugin({ propagate })] })(url, init)
    expect(header in (fetchHandler.mock.calls[0][1].headers ?? {})).toBe(expected)
  })

  it.each(
    [true, API, ['api.example.com'], [`${API}/v2`], ['https://*.example.com']].map((v) => [v]),
  )('refuses propagate: %j', (propagate) =>
    expect(() => plugin({ propagate })).toThrow('list of origins'),
  )
})
