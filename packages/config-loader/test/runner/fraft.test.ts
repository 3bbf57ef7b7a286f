import { createRunner } from '@kit/config-loader'
import { createClient } from '@kit/core'
import { TransformError } from '@kit/transforms'
import { describe, expect, it } from 'vitest'
import { handlers, serve } from '#test'
import recorded from './fraft-cases.json'
import { json, one, start } from './setup'

describe.each(handlers)('a config written for fraft, on %s', (_name, fetchHandler) => {
  it.each(recorded.cases)('$name', async ({ config, overrides, reply, sent, result, rejects }) => {
    const server = await serve((_req, res) => json(res, reply))
    const env = { ...recorded.env, SHOP_URL: server.url }
    const runner = createRunner({ config, env, client: createClient({ fetchHandler }) })

    const outcome = runner.run('it', overrides)
    if (rejects) await expect(outcome).rejects.toBeInstanceOf(TransformError)
    // As text, so that the order of keys counts.
    else expect(JSON.stringify(await outcome)).toBe(JSON.stringify(result))

    expect(server.requests).toHaveLength(1)
    const [{ method, url, headers, body }] = server.requests
    const { pathname, searchParams } = new URL(url, server.url)
    expect({
      method,
      path: pathname,
      query: [...searchParams].sort(),
      headers: Object.fromEntries(Object.entries(headers).filter(([name]) => /^x-/.test(name))),
      body,
    }).toEqual(sent)
  })
})

it('reads JSON that is served as plain text', async () => {
  const { runner } = await start(one({}), (_req, res) =>
    json(res, [1], 200, { 'content-type': 'text/plain' }),
  )
  expect(await runner.run('it')).toEqual([1])
})

it('leaves out a parameter that is null', async () => {
  const { runner, requests } = await start(one({ params: { a: null, b: 1, c: 2 } }))
  await runner.run('it', { params: { c: null } })
  expect(requests[0].url).toBe('/items?b=1')
})

it('honours withCredentials, and warns by name about the rest of axiosConfig', async () => {
  let init
  const fetchHandler = (url, given) => {
    init = given
    return fetch(url, given)
  }
  const axiosConfig = { withCredentials: true, maxRedirects: 2 }
  const { runner } = await start(one({ axiosConfig }), undefined, { fetchHandler })
  await runner.run('it')
  expect(Object.keys(init).sort()).toEqual(['credentials', 'headers'])
  expect(init.credentials).toBe('include')
  expect(JSON.stringify(runner.warnings)).toContain('maxRedirects')
})
