import { inspect } from 'node:util'
import { createRunner } from '@kit/config-loader'
import { createClient } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'
import { json, one, start } from './setup'

const variable = (name) => `\${env.${name}}`
const printed = (error) => `${inspect(error, { depth: 9 })} ${error.stack} ${JSON.stringify(error)}`

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it.each([
    ['a status', (_req, res) => json(res, {}, 500)],
    ['a broken connection', (req) => req.socket.destroy()],
    ['bad JSON', (_req, res) => json(res, '{')],
  ])('keeps the path and baseUrl out of errors and hooks after %s', async (_what, answer) => {
    const server = await serve(answer)
    const logged = []
    const hooks = {
      onError: (_request, error) => logged.push(printed(error)),
      onRetry: (_request, { error }) => error && logged.push(printed(error)),
    }
    const top = {
      baseUrl: variable('URL'),
      retry: { retries: 1, delay: 1 },
      circuitBreaker: { threshold: 2 },
    }
    const runner = createRunner({
      config: one({ path: `/hooks/${variable('HOOK')}/send` }, top),
      env: { URL: `${server.url}/tenant-7/`, HOOK: 'hush hush' },
      client: createClient({ fetchHandler, hooks }),
    })
    for (const error of [
      await rejection(runner.run('it')),
      await rejection(runner.pages('it').next()),
    ]) {
      expect(error.message).toContain('hooks/***/send')
      logged.push(printed(error), error.cause?.message)
    }
    expect(logged.join()).not.toMatch(/hush|tenant-7|127\.0\.0\.1/)
  })
})

it('keeps a password in baseUrl out of the runtime’s own refusal', async () => {
  const { url } = await serve()
  const env = { URL: url.replace('//', '//me:hush@') }
  const outcome = async () =>
    createRunner({ config: one({}, { baseUrl: variable('URL') }), env }).run('it')
  expect(printed(await rejection(outcome()))).not.toContain('hush')
})

describe('redact', () => {
  const secret = 'a"b c/$&é'
  const runner = createRunner({
    config: one(
      {
        params: { size: variable('SIZE') },
        auth: { type: 'basic', username: 'me', password: 'hush' },
      },
      {
        baseUrl: 'https://api.example.com',
        auth: { type: 'apiKey', name: 'X-Shop', value: variable('KEY') },
      },
    ),
    env: { KEY: secret, SIZE: '5' },
  })

  it.each([
    secret,
    encodeURIComponent(secret),
    encodeURI(secret),
    JSON.stringify(secret).slice(1, -1),
    `${new URLSearchParams({ '': secret })}`.slice(1),
    btoa('me:hush'),
  ])('hides %s', (spelling) => {
    expect(runner.redact(`<${spelling}>`)).toBe('<***>')
  })

  it('hides a short value only as a whole word', () => {
    expect(runner.redact('HTTP 503, size 5')).toBe('HTTP 503, size ***')
  })

  it('hides credentials that it knows only by name', () => {
    expect(runner.redact('https://u:p@h/?q=1&access_token=t')).toBe(
      'https://***@h/?q=1&access_token=***',
    )
    const headers = {
      Authorization: 'Bearer t',
      'X-Shop': 'other',
      'X-Note': `is ${secret}`,
      Accept: '*/*',
    }
    const hidden = { authorization: '***', 'x-shop': '***', 'x-note': 'is ***', accept: '*/*' }
    expect(runner.redact(headers)).toEqual(hidden)
    expect(runner.redact(new Headers(headers))).toEqual(hidden)
  })
})

describe('preview', () => {
  it('shows the first page’s request, and asks for no token', async () => {
    const hooks = { before: vi.fn(), onComplete: vi.fn() }
    const def = {
      path: '/teams/:team',
      method: 'POST',
      params: { tenant: variable('TENANT') },
      body: { name: 'x', password: 'typed', note: variable('TENANT') },
      paginate: { by: 'page' },
      poll: { until: { field: 'done', op: 'exists' } },
    }
    const auth = (url) => ({
      type: 'oauth2',
      tokenUrl: `${url}/token`,
      clientId: 'app-1',
      clientSecret: 'hush',
    })
    const { runner, requests, url } = await start(
      (url) => one(def, { auth: auth(url) }),
      undefined,
      { hooks, env: { TENANT: 'a&b c' } },
    )
    expect(await runner.preview('it', { pathParams: { team: 'a/b' } })).toEqual({
      method: 'POST',
      url: `${url}/teams/a%2Fb?tenant=***&page=1`,
      headers: {
        accept: 'application/json, text/plain, */*',
        authorization: '***',
        'content-type': 'application/json',
      },
      body: '{"name":"x","password":"***","note":"***"}',
    })
    expect([requests, hooks.before.mock.calls, hooks.onComplete.mock.calls]).toEqual([[], [], []])
  })

  it('hides a key in the query, and lists the fields of a multipart body', async () => {
    const auth = { type: 'apiKey', in: 'query', name: 'k', value: 'hush' }
    const { runner, url } = await start(one({ method: 'POST', bodyFormat: 'multipart', auth }))
    const body = { a: 1, token: 'two words', file: new Blob(['abc']) }
    expect(await runner.preview('it', { body })).toMatchObject({
      url: `${url}/items?k=***`,
      body: 'a=1\ntoken=***\nfile=(file of 3 bytes)',
    })
  })
})
