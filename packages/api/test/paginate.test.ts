import { createApi, PaginationError, paginate } from '@kit/api'
import { HttpError } from '@kit/core'
import { describe, expect, it, vi } from 'vitest'
import { handlers, serve } from '#test'
import { nextLink } from '../src/link'

const ROWS = [1, 2, 3, 4, 5]

async function collect(pages) {
  const all = []
  for await (const { data } of pages) all.push(data)
  return all
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  /** `answer` gets the query, and gives the body and any `Link` header or status. */
  async function walk(answer, pagination, params = { tags: ['a'] }) {
    const { url, requests } = await serve((req, res) => {
      const [body, link, status = 200] = answer(
        Object.fromEntries(new URL(req.url, url).searchParams),
      )
      res.writeHead(status, link ? { link } : {}).end(JSON.stringify(body))
    })
    const api = createApi({
      fetchHandler,
      baseUrl: url,
      strategy: 'softFail',
      endpoints: { list: { path: '/rows' } },
    })
    const pages = await collect(paginate((page) => api.list({ ...page, params }), pagination))
    return { pages, urls: requests.map((seen) => seen.url) }
  }

  it('follows Link headers', async () => {
    const answer = ({ n = 1 }) => [
      [+n],
      n < 3 && `</first>; rel="prev", <rows?n=${+n + 1}>; rel="next"`,
    ]
    expect(await walk(answer, { by: 'link' })).toEqual({
      pages: [[1], [2], [3]],
      urls: ['/rows?tags[]=a', '/rows?n=2', '/rows?n=3'],
    })
  })

  it('follows cursors, including 0', async () => {
    const answer = ({ after }) => [{ next: { undefined: 0, 0: 'a&b' }[after] }]
    const { urls } = await walk(answer, {
      by: 'cursor',
      param: 'after',
      cursor: ({ data }) => data.next,
    })
    expect(urls).toEqual(['/rows?tags[]=a', '/rows?tags[]=a&after=0', '/rows?tags[]=a&after=a%26b'])
  })

  it('counts pages until an empty one, from where the call says', async () => {
    const answer = ({ page }) => [ROWS.slice(page * 2 - 2, page * 2)]
    expect((await walk(answer, { by: 'page' })).pages).toEqual([[1, 2], [3, 4], [5]])
    expect((await walk(answer, { by: 'page' }, { page: 3 })).pages).toEqual([[5]])
  })

  it('counts offsets until a short page', async () => {
    const answer = ({ offset }) => [{ rows: ROWS.slice(+offset, +offset + 2) }]
    const { urls } = await walk(
      answer,
      { by: 'offset', pageSize: 2, items: ({ data }) => data.rows },
      {},
    )
    expect(urls).toEqual(['/rows?offset=0', '/rows?offset=2', '/rows?offset=4'])
  })

  it('stops at maxPages', async () => {
    expect((await walk(() => [[1]], { by: 'page', maxPages: 2 })).urls).toHaveLength(2)
  })

  it.each([
    [
      'a repeated cursor',
      ({ cursor }) => [cursor === 'a' ? 'b' : 'a'],
      { by: 'cursor', cursor: ({ data }) => data },
      'seen before',
    ],
    ['a link to itself', () => [[], '</rows?n=1>; rel=next'], { by: 'link' }, 'seen before'],
    [
      'a link to another origin',
      () => [[], '<http://127.0.0.1:1/>; rel=next'],
      { by: 'link' },
      'another origin',
    ],
    ['a page that is no list', () => [{}], { by: 'page' }, 'not a list'],
  ])('refuses %s', async (_what, answer, pagination, message) => {
    await expect(walk(answer, pagination)).rejects.toThrow(message)
  })

  it('rejects on a failed page, whatever the strategy', async () => {
    await expect(
      walk(({ page }) => [[1], '', page > 1 ? 500 : 200], { by: 'page' }),
    ).rejects.toThrow(HttpError)
  })
})

it('keeps a relative URL relative, and fetches nothing ahead', async () => {
  const fetchHandler = vi.fn(async (url) =>
    Response.json([], { headers: { link: `<?n=${url.length}>; rel=next` } }),
  )
  const pages = paginate((page) => createApi({ fetchHandler }).get('/rows', page), { by: 'link' })
  await pages.next()
  await pages.next()
  expect(fetchHandler.mock.calls.map(([url]) => url)).toEqual(['/rows', '/rows?n=5'])
})

it('refuses pages that never end', async () => {
  const call = async ({ rewriteUrl }) => ({
    data: [1],
    request: { method: 'GET', url: rewriteUrl('/rows') },
  })
  await expect(collect(paginate(call, { by: 'page' }))).rejects.toThrow(PaginationError)
})

it('says so when the options are not passed on', async () => {
  await expect(collect(paginate(async () => ({ data: [1] }), { by: 'page' }))).rejects.toThrow(
    'pass the options',
  )
})

it.each([
  ['<a?x=1,2>; rel=next', 'a?x=1,2'],
  ['<a>; title="x, <b>; rel=next", <c>; REL="last NEXT"', 'c'],
  ['<a>; rel="next-archive"', undefined],
  ['<a>; rel=next; anchor="#comments", <b>; anchor=""; rel=next', 'b'],
  ['nonsense', undefined],
])('finds the next link in %s', (header, target) => {
  expect(nextLink(header)).toBe(target)
})

it('refuses a link that is not a URL, without quoting it', async () => {
  const headers = { link: '<http://[/?key=SECRET>; rel="next"' }
  const api = createApi({ fetchHandler: async () => Response.json([], { headers }) })
  const pages = paginate((page) => api.get('/items?key=SECRET', page), { by: 'link' })
  await pages.next()
  await expect(pages.next()).rejects.toThrow(/^The next page's link is not a URL: GET \/items$/)
})
