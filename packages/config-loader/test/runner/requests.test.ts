import { ValidationError } from '@kit/api'
import { ConfigError, createRunner } from '@kit/config-loader'
import { describe, expect, it } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { json, one, query, start } from './setup'

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  const send = async (def, overrides?, top?) => {
    const { runner, requests } = await start(one(def, top), undefined, { fetchHandler })
    await runner.run('it', overrides)
    return requests[0]
  }

  it('keeps path and query values as text', async () => {
    const seen = await send(
      { path: '/teams/:team' },
      { pathParams: { team: '../a?b#c' }, params: { q: 'x&admin=1' } },
    )
    expect(seen.url).toBe('/teams/..%2Fa%3Fb%23c?q=x%26admin%3D1')
  })

  it('writes a long integer in a JSON body with all its digits', async () => {
    const seen = await send(
      { method: 'POST' },
      { body: { id: 9007199254740993n, at: new Date(0) } },
    )
    expect(seen.body).toBe('{"id":9007199254740993,"at":"1970-01-01T00:00:00.000Z"}')
    expect(seen.headers['content-type']).toBe('application/json')
  })

  it('keeps a JSON content type of its own', async () => {
    const headers = { 'Content-Type': 'application/vnd.api+json' }
    const seen = await send({ method: 'POST', headers, body: [1] })
    expect([seen.headers['content-type'], seen.body]).toEqual([headers['Content-Type'], '[1]'])
  })

  it.each([
    { bodyFormat: 'form' },
    { headers: { 'Content-Type': 'application/x-www-form-urlencoded' } },
  ])('sends a form for %j', async (def) => {
    const seen = await send({ method: 'POST', body: { a: 'x&y', n: 1 }, ...def })
    expect(seen.headers['content-type']).toBe('application/x-www-form-urlencoded')
    expect(seen.body).toBe('a=x%26y&n=1')
  })

  it('sends a multipart body with a file, under a JSON content type at the top', async () => {
    const seen = await send(
      { method: 'POST', bodyFormat: 'multipart' },
      { body: { title: 'Notes', file: new File(['hello'], 'a.txt') } },
      { headers: { 'Content-Type': 'application/json' } },
    )
    const form = await new Response(seen.body, { headers: seen.headers }).formData()
    expect([form.get('title'), await form.get('file').text()]).toEqual(['Notes', 'hello'])
  })

  it('drops the body of a write that is overridden to GET', async () => {
    const seen = await send({ method: 'POST', body: { a: 1 } }, { method: 'get' })
    expect([seen.method, seen.body]).toEqual(['GET', ''])
  })
})

it('merges params and path params from the top, the request and the call', async () => {
  const top = { params: { a: 1, b: 1, c: 1 }, pathParams: { x: 'top', y: 'top' } }
  const def = { path: '/:x/:y', params: { b: 2, tags: ['p', 'q'] }, arrayFormat: 'comma' }
  const { runner, requests } = await start(one(def, top))
  await runner.run('it', { params: { c: undefined }, pathParams: { y: 'call' } })
  expect(requests[0].url).toBe('/top/call?a=1&b=2&tags=p,q')
})

it('does not expand variables in overrides', async () => {
  const { runner, requests } = await start(one({ path: '/:id' }), undefined, { env: { X: 'no' } })
  const text = `\${env.X}`
  await runner.run('it', {
    method: 'POST',
    pathParams: { id: text },
    params: { q: text },
    headers: { 'x-a': text },
    body: text,
  })
  const [seen] = requests
  expect(decodeURIComponent(seen.url)).toBe(`/${text}?q=${text}`)
  expect([seen.headers['x-a'], seen.body]).toEqual([text, text])
})

it('sends nothing when a path parameter is missing', async () => {
  const { runner, requests } = await start(one({ path: '/:id' }))
  await expect(runner.run('it')).rejects.toBeInstanceOf(ValidationError)
  expect(requests).toEqual([])
})

it('gives another origin neither headers nor auth', async () => {
  const other = await serve((_req, res) => json(res, []))
  const { runner } = await start({
    headers: { 'x-top': '1' },
    params: { key: 'top' },
    auth: { type: 'bearer', token: 'secret-token' },
    requests: {
      away: { path: `${other.url}/a`, headers: { 'x-own': '1' }, params: { q: 'own' } },
      home: { path: '/b', headers: { 'x-own': '1' }, params: { q: 'own' } },
    },
  })
  await runner.run('away')
  await runner.run('home', { path: `${other.url}/b` })
  expect(other.requests.map(query)).toEqual([{ q: 'own' }, {}])
  for (const { headers } of other.requests)
    expect(Object.keys(headers).filter((name) => /^x-|authorization/.test(name))).toEqual([])
})

it.each(['nope', 'constructor', '__proto__'])('has no request named %s', async (name) => {
  const { runner } = await start(one({}))
  const error = await rejection(runner.run(name))
  expect(error).toBeInstanceOf(ConfigError)
  expect(error.message).toBe(`requests.${name}: No such request. The config has it`)
})

it('refuses a plain fetch as the client', () => {
  const config = one({}, { baseUrl: 'https://api.example.com' })
  expect(() => createRunner({ config, client: fetch })).toThrow(
    'client must come from createClient',
  )
})
