import { createApi } from '@kit/api'
import { createClient, HttpError } from '@kit/core'
import { retry } from '@kit/retry'
import { describe, expect, it, vi } from 'vitest'
import { inTurn, json, ok, oversized, reply, reset, status } from './support/answers'
import { respond } from './support/clock'
import { both, bothApis, bothTimed, data } from './support/fetchff'
import { count, errorName, observe, sides } from './support/observe'

const EMPTY = reply('', undefined, 204)
const cutShort = (req, res) =>
  res.writeHead(200, { 'content-type': 'application/json' }).write('{"a":', () => req.socket.end())

describe('the result', () => {
  it('has the same data, error, status and statusText', async () => {
    const { old, kit } = await both(ok)
    const shared = { data: { id: 1 }, error: null, status: 200, statusText: 'OK' }
    expect([old.value, kit.value]).toMatchObject([shared, shared])
  })

  it('has request in place of config', async () => {
    const { old, kit } = await both(ok)
    expect([old.value.config.method, kit.value.request.method]).toEqual(['GET', 'GET'])
    expect(kit.value.config).toBeUndefined()
  })

  it('has a Headers in place of a record', async () => {
    const run = await both(ok)
    const byIndex = (side) => side.value.headers['content-type']
    expect(sides(run, byIndex)).toEqual(['application/json', undefined])
    expect(run.kit.value.headers.get('content-type')).toBe('application/json')
  })

  it('keeps ok, url and redirected on response, and has no state flags or readers', async () => {
    const { old, kit } = await both(ok)
    const moved = ['ok', 'url', 'redirected']
    for (const key of [...moved, 'isSuccess', 'isError', 'isFetching', 'mutate', 'json', 'text']) {
      expect([key in old.value, key in kit.value]).toEqual([true, false])
    }
    for (const key of moved) expect(key in kit.value.response).toBe(true)
  })

  it('has a status of 0 and an empty statusText without a response', async () => {
    const run = await both(reset, { strategy: 'softFail' })
    expect(sides(run, ({ value }) => [value.status, value.statusText])).toEqual([
      [undefined, undefined],
      [0, ''],
    ])
  })
})

describe('parsing', () => {
  it('leaves JSON that is served as text/plain as text, unless parse says json', async () => {
    const answer = reply('{"a":1}', 'text/plain')
    expect(sides(await both(answer), data)).toEqual([{ a: 1 }, '{"a":1}'])
    expect(data((await both(answer, {}, { kit: { parse: 'json' } })).kit)).toEqual({ a: 1 })
  })

  it('parses a bare number that has no content type', async () => {
    expect(sides(await both(reply('12')), data)).toEqual(['12', 12])
  })

  it('fails on broken JSON, which fetchff turns into null', async () => {
    const run = await both(reply('{"a":', 'application/json'))
    expect([data(run.old), run.kit.error.name]).toEqual([null, 'ParseError'])
  })

  it('fails on a body that is cut short, which fetchff turns into null', async () => {
    const run = await both(cutShort)
    expect([data(run.old), run.kit.error.name]).toEqual([null, 'NetworkError'])
  })

  it('accepts both again with a parse function', async () => {
    const kit = { parse: (response) => response.json().catch(() => null) }
    for (const answer of [reply('{"a":', 'application/json'), cutShort])
      expect(sides(await both(answer, {}, { kit }), data)).toEqual([null, null])
  })

  it('gives null for an empty reply, where fetchff gives an empty string', async () => {
    expect(sides(await both(EMPTY), data)).toEqual(['', null])
  })

  it.each([
    ['an empty reply', EMPTY, ''],
    ['a bare number', reply('12'), '12'],
  ])('matches fetchff on %s when parse is text', async (_name, answer, text) => {
    expect(sides(await both(answer, {}, { kit: { parse: 'text' } }), data)).toEqual([text, text])
  })

  it('gives a Blob for a binary type, or an ArrayBuffer when parse says so', async () => {
    const answer = reply('x', 'image/png')
    expect(sides(await both(answer), data)).toEqual([expect.any(ArrayBuffer), expect.any(Blob)])
    const { kit } = await both(answer, {}, { kit: { parse: 'arrayBuffer' } })
    expect(data(kit)).toBeInstanceOf(ArrayBuffer)
  })

  it('calls parse for a success only, and fetchff calls parser for a failure too', async () => {
    const own = () => 'parsed'
    const options = { old: { parser: own }, kit: { parse: own } }
    expect(sides(await both(ok, {}, options), data)).toEqual(['parsed', 'parsed'])
    const { old, kit } = await both(status(404), {}, options)
    expect([old.error.response.data, kit.error.data]).toEqual(['parsed', { code: 404 }])
  })

  it('limits a reply to 64 MiB', async () => {
    const run = await both(
      ok,
      {},
      { old: { fetcher: oversized }, kit: { fetchHandler: oversized } },
    )
    expect(sides(run, errorName)).toEqual([undefined, 'BodyLimitError'])
  })
})

describe('flattenResponse', () => {
  const flatten = async (body) => sides(await both(json(body), { flattenResponse: true }), data)

  it('unwraps a lone data key in both', async () => {
    expect(await flatten({ data: [1] })).toEqual([[1], [1]])
  })

  it('leaves data that has sibling keys', async () => {
    expect(await flatten({ data: [1], total: 1 })).toEqual([[1], { data: [1], total: 1 }])
  })

  it('unwraps one level only', async () => {
    expect(await flatten({ data: { data: 1 } })).toEqual([1, { data: 1 }])
  })

  it('leaves an error body', async () => {
    const { old, kit } = await both(json({ data: 1 }, 400), { flattenResponse: true })
    expect([old.error.response.data, kit.error.data]).toEqual([1, { data: 1 }])
  })

  it('is matched by an onResponse that unwraps', async () => {
    const onResponse = (result) => {
      while (result.data?.data !== undefined) result.data = result.data.data
    }
    const answer = json({ data: { data: [1] }, total: 1 })
    const run = await both(answer, {}, { old: { flattenResponse: true }, kit: { onResponse } })
    expect(sides(run, data)).toEqual([[1], [1]])
  })
})

describe('defaultResponse', () => {
  const defaultResponse = 'default'

  it.each([
    ['{}', json({}), ['default', {}]],
    ['[]', json([]), ['default', []]],
    ['null', json(null), ['default', null]],
    ['an empty JSON reply', reply('', 'application/json'), ['default', 'default']],
    ['an empty reply with no type', EMPTY, ['', 'default']],
  ])('stands in for an empty reply only: %s', async (_name, answer, expected) => {
    expect(sides(await both(answer, { defaultResponse }), data)).toEqual(expected)
  })

  it('replaces an error body under its strategy', async () => {
    const run = await both(status(500), { defaultResponse, strategy: 'defaultResponse' })
    expect(sides(run, data)).toEqual([{ code: 500 }, 'default'])
  })

  it('covers a network error under its strategy in both', async () => {
    const run = await both(reset, { defaultResponse, strategy: 'defaultResponse' })
    expect(sides(run, data)).toEqual(['default', 'default'])
  })

  it('does not apply to a failure under softFail', async () => {
    const run = await both(reset, { defaultResponse, strategy: 'softFail' })
    expect(sides(run, data)).toEqual(['default', null])
  })
})

describe('failures', () => {
  it('moves the error body from data to error.data under softFail', async () => {
    const run = await both(status(404), { strategy: 'softFail' })
    expect(sides(run, data)).toEqual([{ code: 404 }, null])
    expect(run.kit.value.error.data).toEqual({ code: 404 })
  })

  it('rejects by default, with an HttpError in place of a ResponseError', async () => {
    const run = await both(status(404))
    expect(sides(run, errorName)).toEqual(['ResponseError', 'HttpError'])
    expect(sides(run, ({ error }) => error.status)).toEqual([404, 404])
  })

  it("moves an error's statusText, config and response.data", async () => {
    const { old, kit } = await both(status(404))
    const { statusText, config, response } = old.error
    const expected = ['Not Found', 'GET', { code: 404 }]
    expect([statusText, config.method, response.data]).toEqual(expected)
    expect([kit.error.response.statusText, kit.error.request.method, kit.error.data]).toEqual(
      expected,
    )
    expect([kit.error.statusText, kit.error.config]).toEqual([undefined, undefined])
  })

  it('gives a NetworkError with no status in place of a TypeError with status 0', async () => {
    const run = await both(reset)
    expect(sides(run, ({ error }) => [error.name, error.status])).toEqual([
      ['TypeError', 0],
      ['NetworkError', undefined],
    ])
  })

  it('never settles under silent in both', async () => {
    const silent = { strategy: 'silent' }
    const run = await bothTimed(respond(500), { old: silent, kit: silent })
    expect(sides(run, ({ times, ended }) => [times.length, ended])).toEqual([
      [1, undefined],
      [1, undefined],
    ])
  })

  it('logs a failure with error(error), where fetchff calls warn(text, error)', async () => {
    const [old, kit] = [0, 1].map(() => ({ logger: { warn: vi.fn(), error: vi.fn() } }))
    await both(status(500), {}, { old, kit })
    expect(old.logger.warn.mock.calls).toEqual([['FETCH ERROR', expect.any(Error)]])
    expect(kit.logger.error.mock.calls).toEqual([[expect.any(HttpError)]])
    expect([old.logger.error.mock.calls, kit.logger.warn.mock.calls]).toEqual([[], []])
  })
})

describe('hooks', () => {
  async function order(hook, answer) {
    const seen = []
    const level = (name) => ({ [hook]: () => void seen.push(name) })
    await bothApis(answer, level('api'), level('endpoint'), (api) => api.items(level('call')))
    return [seen.slice(0, 3).join(), seen.slice(3).join()]
  }

  it.each(['onRequest', 'onError'])("runs the API's %s first in both", async (hook) => {
    expect(await order(hook, status(500))).toEqual(['api,endpoint,call', 'api,endpoint,call'])
  })

  it("runs the API's onResponse first, and fetchff the call's", async () => {
    expect(await order('onResponse', ok)).toEqual(['call,endpoint,api', 'api,endpoint,call'])
  })

  it('runs onRequest once a call, and fetchff once an attempt', async () => {
    const [old, kit] = [vi.fn(), vi.fn()]
    const run = await both(
      inTurn(status(503), ok),
      { retry: { retries: 1, delay: 1 } },
      { old: { onRequest: old }, kit: { onRequest: kit }, plugins: [retry()] },
    )
    expect(sides(run, count)).toEqual([2, 2])
    expect([old.mock.calls.length, kit.mock.calls.length]).toEqual([2, 1])
  })

  it('runs a plugin with order 850 once an attempt', async () => {
    let attempts = 0
    const stamp = {
      name: 'stamp',
      order: 850,
      wrap: (next) => (request) =>
        next({ ...request, headers: { ...request.headers, 'x-try': `${++attempts}` } }),
    }
    const client = createClient({ plugins: [retry({ delay: 1 }), stamp] })
    const { requests } = await observe(inTurn(status(503), ok), (url) =>
      createApi({ client }).get(url),
    )
    expect(requests.map((sent) => sent.headers['x-try'])).toEqual(['1', '2'])
  })

  it('sends a header that onRequest sets in both', async () => {
    const onRequest = (request) => {
      request.headers['X-A'] = '1'
    }
    const run = await both(ok, { onRequest })
    expect(sides(run, (side) => side.sent.headers['x-a'])).toEqual(['1', '1'])
  })

  it('shows onRequest lower-case header names, and fetch options under init', async () => {
    const seen = []
    const settings = { headers: { 'X-A': '1' }, credentials: 'omit' }
    await both(ok, { ...settings, onRequest: (request) => void seen.push(request) })
    expect(seen).toMatchObject([
      settings,
      { headers: { 'x-a': '1' }, init: { credentials: 'omit' } },
    ])
  })

  it('ignores a part that a hook returns, which fetchff merges', async () => {
    const run = await both(ok, {
      onRequest: () => ({ headers: { 'x-a': '1' } }),
      onResponse: () => ({ data: 2 }),
    })
    expect(sides(run, (side) => side.sent.headers['x-a'])).toEqual(['1', undefined])
    expect(sides(run, data)).toEqual([2, { id: 1 }])
  })

  it('takes a whole copy that a hook returns in both', async () => {
    const run = await both(ok, {
      onRequest: (request) => ({ ...request, headers: { 'x-a': '1' } }),
      onResponse: (result) => ({ ...result, data: 2 }),
    })
    expect(sides(run, (side) => side.sent.headers['x-a'])).toEqual(['1', '1'])
    expect(sides(run, data)).toEqual([2, 2])
  })

  it('skips onResponse for a failure in both', async () => {
    const onResponse = vi.fn()
    await both(status(500), { onResponse, strategy: 'softFail' })
    expect(onResponse).not.toHaveBeenCalled()
  })

  it('does the work of select in onResponse', async () => {
    const onResponse = (result) => {
      result.data = result.data.id
    }
    const run = await both(ok, {}, { old: { select: ({ id }) => id }, kit: { onResponse } })
    expect(sides(run, data)).toEqual([1, 1])
  })

  it('rejects with what a hook throws, even under softFail, and skips onError', async () => {
    const thrown = new Error('A mistake')
    const onResponse = () => Promise.reject(thrown)
    const [old, kit] = [{ onError: vi.fn() }, { onError: vi.fn() }]
    const run = await both(ok, { strategy: 'softFail', onResponse }, { old, kit })
    expect(run.old.value.error).toBe(thrown)
    expect(run.kit.error).toBe(thrown)
    expect([old.onError.mock.calls.length, kit.onError.mock.calls.length]).toEqual([1, 0])
  })
})
