import { resume } from '@kit/retry'
import { expect, it } from 'vitest'
import { end, listening } from './reports'

async function* cutAfter(text) {
  yield new TextEncoder().encode(text)
  throw new TypeError('terminated')
}

it('is done when the last part breaks after its last byte', async () => {
  const etag = '"one"'
  const replies = [
    ['ab', { headers: { etag } }],
    ['cd', { status: 206, headers: { etag, 'content-range': 'bytes 2-3/4' } }],
  ].map(([text, head]) => new Response(ReadableStream.from(cutAfter(text)), head))
  const fetchHandler = async () => replies.shift()
  const { client, reports } = listening('onDownload', fetchHandler, resume({ delay: 0 }))
  expect(await (await client('https://example.com/')).text()).toBe('abcd')
  expect(reports.filter(({ done }) => done)).toEqual([end(4)])
})

it('does not count an error page that a plugin reads in place of the rest', async () => {
  const etag = '"one"'
  const replies = [
    new Response(ReadableStream.from(cutAfter('ab')), { headers: { etag, 'content-length': '4' } }),
    new Response('The server is busy', { status: 503 }),
    new Response('cd', { status: 206, headers: { etag, 'content-range': 'bytes 2-3/4' } }),
  ]
  // `hedge` does this to a bad answer while it waits for a better one.
  const wrap = (next) => async (request) => {
    const response = await next(request)
    return response.ok ? response : new Response(await response.text(), response)
  }
  const plugins = [resume({ delay: 0 }), { name: 'reader', order: 900, wrap }]
  const { client, reports } = listening('onDownload', async () => replies.shift(), ...plugins)
  expect(await (await client('https://example.com/')).text()).toBe('abcd')
  expect(reports.map(({ loaded }) => loaded)).toEqual([0, 2, 4, 4])
})
