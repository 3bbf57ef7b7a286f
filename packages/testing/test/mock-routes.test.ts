import { inspect } from 'node:util'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { mockFetch, UnmatchedCallError } from '@kit/testing'
import { describe, expect, it } from 'vitest'
import { rejection } from '#test'

describe('routes', () => {
  it.each([
    ['GET /users', '/users'],
    ['get /users', 'https://api.example.com/users?page=2#top'],
    ['/users', 'users'],
    ['https://api.example.com:8443/users', 'https://api.example.com:8443/users'],
    ['/users?page=2', '/users?sort=name&page=2'],
    ['/files/*', '/files/a/b.txt'],
    ['/items:batchGet', '/items:batchGet'],
    ['/café', '/caf%C3%A9'],
    ['/:rate', '/100%'],
    ['*', 'https://api.example.com/'],
    ['GET *', '/a/b'],
  ])('%s matches %s', async (route, url) => {
    expect((await mockFetch({ [route]: 202 })(url)).status).toBe(202)
  })

  it.each([
    ['POST /users', '/users'],
    ['/users', '/users/1'],
    ['/users/:id', '/users/'],
    ['/users?page=2', '/users?page=3'],
    ['/files/*', '/files'],
    ['/items:batchGet', '/items:delete'],
    ['/a.b', '/axb'],
    ['https://api.example.com/users', '/users'],
    ['https://api.example.com/users', 'https://api.example.com.other.test/users'],
  ])('%s does not match %s', async (route, url) => {
    await expect(mockFetch({ [route]: 202 })(url)).rejects.toBeInstanceOf(UnmatchedCallError)
  })

  it('answers from the first route that fits', async () => {
    const mock = mockFetch({ '/users/me': 201, '/users/:id': 202 })
    expect((await mock('/users/me')).status).toBe(201)
    expect((await mock('/users/1')).status).toBe(202)
  })

  it('decodes parameters into own properties', async () => {
    const mock = mockFetch({ '/:id/:__proto__': ({ params }) => ({ json: params }) })
    expect(await (await mock('/a%2Fb/c')).text()).toBe('{"id":"a/b","__proto__":"c"}')
  })

  it.each(['users', 'GET', '', 'GET //host/users'])('refuses the route "%s"', (route) => {
    expect(() => mockFetch({ [route]: 200 })).toThrow(`Route "${route}" must be`)
  })
})

describe('an unmatched call', () => {
  it('names the call and the routes, and no query value', async () => {
    const mock = mockFetch({ 'GET /users?key=hunter2': 200, 'POST /orders': 201 })
    const error = await rejection(mock('/users?key=hunter3'))
    expect(error.message).toBe(
      'No mock route matches (routes: GET /users?key=…, POST /orders): GET /users',
    )
    expect(inspect(error)).not.toContain('hunter')
  })

  it('lists ten routes at most', async () => {
    const routes = Object.fromEntries(Array.from({ length: 13 }, (_, n) => [`/${n}`, 200]))
    await expect(mockFetch(routes)('/x')).rejects.toThrow('/9, 3 more)')
  })

  it('is recorded, and passes through a client without a retry', async () => {
    const fetchHandler = mockFetch()
    const client = createClient({ fetchHandler, plugins: [retry({ delay: 0 })] })
    await expect(client('/users')).rejects.toBeInstanceOf(UnmatchedCallError)
    expect(fetchHandler.calls).toHaveLength(1)
  })
})
