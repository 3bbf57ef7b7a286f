import { PaginationError } from '@kit/api'
import { describe, expect, it } from 'vitest'
import { handlers, rejection } from '#test'
import { json, one, query, start } from './setup'

const rows = [1, 2, 3, 4, 5].map((id) => ({ id }))

/** Two rows a page, reachable in every way. */
function paged(_req, res, seen) {
  const { page, offset, cursor } = query(seen)
  const from = page ? (page - 1) * 2 : Number(offset ?? cursor ?? 0)
  const next = from + 2 < rows.length ? from + 2 : null
  const link = next ? { link: `</items?cursor=${next}>; rel="next"` } : {}
  json(res, { data: { list: rows.slice(from, from + 2) }, meta: { next } }, 200, link)
}

const paginate = { by: 'link', items: 'data.list' }

async function all(pages) {
  const parts = []
  for await (const part of pages) parts.push(part)
  return parts
}

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  it.each([
    { by: 'link' },
    { by: 'cursor', cursor: 'meta.next' },
    { by: 'page' },
    { by: 'offset', pageSize: 2 },
  ])('joins the pages by $by', async (way) => {
    const def = { paginate: { ...paginate, ...way } }
    const { runner } = await start(one(def), paged, { fetchHandler })
    expect(await runner.run('it')).toEqual(rows)
  })
})

it('fetches a page only when the loop asks for it', async () => {
  const transform = [{ rename: { id: 'n' } }]
  const { runner, requests } = await start(one({ paginate, transform }), paged)
  for await (const part of runner.pages('it')) {
    expect(part).toEqual([{ n: 1 }, { n: 2 }])
    break
  }
  expect(requests).toHaveLength(1)
})

it('counts a limit across pages, and stops fetching there', async () => {
  const { runner, requests } = await start(one({ paginate, transform: [{ limit: 3 }] }), paged)
  expect(await all(runner.pages('it'))).toEqual([rows.slice(0, 2), [rows[2]]])
  expect(requests).toHaveLength(2)
})

it('gives one part when a step needs all rows', async () => {
  const { runner } = await start(one({}, { paginate }), paged)
  const transform = [{ sort: { field: 'id', order: 'desc' } }]
  expect(await all(runner.pages('it', { transform }))).toEqual([rows.toReversed()])
  runner.use('count', (data) => data.length, { global: true })
  expect(await all(runner.pages('it'))).toEqual([5])
  expect(await runner.run('it')).toBe(5)
})

it('gives one part without paginate', async () => {
  const { runner } = await start(one({ paginate: false }, { paginate }), (_req, res) =>
    json(res, { a: 1 }),
  )
  expect(await all(runner.pages('it'))).toEqual([{ a: 1 }])
})

it('keeps rows that are themselves lists', async () => {
  const { runner } = await start(one({ paginate: { by: 'link' } }), (_req, res) =>
    json(res, [[1, 2]]),
  )
  expect(await runner.run('it')).toEqual([[1, 2]])
})

it.each([
  [{ by: 'link', items: 'data.lits' }, 'no list at "data.lits"'],
  [{ by: 'link' }, 'paginate.items'],
  [{ ...paginate, by: 'cursor', cursor: 'meta' }, 'not text or a number'],
])('names the fault in %j', async (paginate, message) => {
  const { runner } = await start(one({ paginate }), paged)
  const error = await rejection(runner.run('it'))
  expect(error).toBeInstanceOf(PaginationError)
  expect(error.message).toContain(message)
})

it('takes a later page without its list as the end', async () => {
  const answer = (_req, res, { number }) => json(res, number === 1 ? { list: rows } : { total: 5 })
  const { runner } = await start(one({ paginate: { by: 'page', items: 'list' } }), answer)
  expect(await runner.run('it')).toEqual(rows)
})

it('follows a 19-digit cursor exactly, or not at all', async () => {
  const config = one({ paginate: { by: 'cursor', cursor: 'next', items: 'list' } })
  const answer = (_req, res, seen) =>
    json(res, query(seen).cursor ? '{"list":[2]}' : '{"list":[1],"next":1234567890123456789}')
  const exact = await start(config, answer, { bigint: true })
  expect(await exact.runner.run('it')).toEqual([1, 2])
  expect(exact.requests[1].url).toBe('/items?cursor=1234567890123456789')
  await expect((await start(config, answer)).runner.run('it')).rejects.toThrow('bigint option')
})
