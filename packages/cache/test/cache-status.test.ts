import { dedupe } from '@kit/dedupe'
import { expect, it } from 'vitest'
import { deferred } from '#test'
import { FRESH, setup, status, URL } from './support'

const STALE = { 'cache-control': 'max-age=0', etag: '"a"' }
const VARIED = { ...FRESH, vary: 'accept' }

async function statusOf(call) {
  const response = await call
  await response.text()
  return response.headers.get('cache-status')
}

it.each([
  ['a replaced stale entry', STALE, STALE, {}, 'kit; fwd=stale'],
  ['a reload of a fresh entry', FRESH, FRESH, { cache: 'reload' }, 'kit; fwd=request'],
  ['a new tag on a fresh entry', FRESH, FRESH, { caching: { tags: ['a'] } }, 'kit; fwd=request'],
  ['another variant', VARIED, VARIED, { headers: { accept: 'a/b' } }, 'kit; fwd=vary-miss'],
  [
    'a fresh entry that the request wants confirmed',
    { ...FRESH, etag: '"a"' },
    () => status(304),
    { cache: 'no-cache' },
    'kit; fwd=request; fwd-status=304; detail=revalidated',
  ],
  [
    "a 304 for the caller's own condition",
    STALE,
    () => status(304, STALE),
    { headers: { 'if-none-match': '"a"' } },
    'kit; fwd=stale; detail=revalidated',
  ],
  [
    'a range of a confirmed entry',
    STALE,
    () => status(304),
    { headers: { range: 'bytes=0-0' } },
    'kit; fwd=stale; fwd-status=304; detail=revalidated',
  ],
])('reports %s', async (_name, first, second, init, expected) => {
  const { client, origin } = setup(first)
  expect(await statusOf(client(URL))).toBe('kit; fwd=miss')
  origin.reply = second
  expect(await statusOf(client(URL, init))).toBe(expected)
})

it("reports a call that joined another's request as collapsed", async () => {
  const joined = deferred()
  const { client } = setup(() => joined.promise, {}, [dedupe()])
  const call = () => statusOf(client(URL, { hooks: { onDedupe: () => joined.resolve(FRESH) } }))
  expect(await Promise.all([call(), call()])).toEqual(['kit; fwd=miss', 'kit; fwd=miss; collapsed'])
})
