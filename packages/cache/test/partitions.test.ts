import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { describe, expect, it } from 'vitest'
import { FRESH, mapStore, reader, setup, URL } from './support'

const PUBLIC = { 'cache-control': 'public, max-age=60' }
const as = (name) => ({ headers: { authorization: `Bearer ${name}` } })
const marksSecret = {
  name: 'marks',
  wrap: (next) => (it) => next({ ...it, secrets: ['x-who', 'who'] }),
}

describe('a private cache', () => {
  it.each([
    ['authorization', (name) => [as(name)]],
    ['cookie', (name) => [{ headers: { cookie: name } }]],
    ['x-api-key', (name) => [{ headers: { 'x-api-key': name } }]],
    ['a header marked secret', (name) => [{ headers: { 'x-who': name } }]],
    ['a parameter marked secret', (name) => [{ caching: { key: 'same' } }, `${URL}?who=${name}`]],
    ['user info', (name) => [{}, `https://${name}:pw@api.example.com/`]],
    ['credentials', (name) => [{ credentials: name === 'a' ? 'include' : 'omit' }]],
    ['agent', () => [{ agent: {} }]],
    ['dispatcher', () => [{ dispatcher: {} }]],
    ['fetch handler', () => [{ fetchHandler: (url, init) => fetch(url, init) }]],
    ['partition', (partition) => [{ caching: { partition } }]],
    ['a Host header', (name) => [{ headers: { host: `${name}.example.com` } }]],
    ['redirect mode', (name) => [{ redirect: name === 'a' ? 'manual' : 'follow' }]],
  ])('keeps calls apart by %s, though the response is public', async (_name, make) => {
    const { read } = setup(PUBLIC, {}, [marksSecret])
    const [a, b] = [make('a'), make('b')]
    const results = [await read(...a), await read(...b), await read(...a), await read(...b)]
    expect(results).toEqual(['miss 1', 'miss 2', 'hit 1', 'hit 2'])
  })

  it('lets partition stand in for credentials and handler', async () => {
    const { read, handler } = setup(FRESH, { partition: ({ headers }) => headers['x-user'] })
    const visit = (user, token) =>
      read({
        headers: { 'x-user': user, cookie: token },
        fetchHandler: (...args) => handler(...args),
      })
    expect([await visit('a', '1'), await visit('a', '2')]).toEqual(['miss 1', 'hit 1'])
    expect([await visit(undefined, '1'), await visit(undefined, '1')]).toEqual(['miss 2', 'miss 3'])
  })

  it('lets key stand in for the URL, within a partition', async () => {
    const { read } = setup(FRESH, { key: ({ url }) => url.split('?')[0] })
    await read(as('a'), `${URL}?t=1`)
    expect([await read(as('a'), `${URL}?t=2`), await read(as('b'))]).toEqual(['hit 1', 'miss 2'])
  })
})

describe('a shared cache', () => {
  const framework = () => ({ fetchHandler: (url, init) => fetch(url, init) })
  it.each([
    [PUBLIC, as, 'hit 1'],
    [{ 'cache-control': 's-maxage=60' }, as, 'hit 1'],
    [{ ...PUBLIC, vary: 'accept-encoding' }, framework, 'hit 1'],
    [FRESH, as, 'miss 2'],
    [{ 'cache-control': 'max-age=60, must-revalidate' }, as, 'miss 2'],
    [{ ...PUBLIC, vary: 'authorization' }, as, 'miss 2'],
    [{ ...PUBLIC, vary: 'cookie' }, framework, 'miss 2'],
    [{ ...PUBLIC, vary: 'accept-language' }, framework, 'miss 2'],
  ])(
    'with %j, the second visitor (%#) gets what is allowed',
    async (headers, visitor, expected) => {
      const { read } = setup(headers, { shared: true })
      await read(visitor('a'))
      expect(await read(visitor('b'))).toBe(expected)
    },
  )

  it('gives a cookie only to the visitor who was sent it', async () => {
    const { client } = setup({ ...PUBLIC, 'set-cookie': 'sid=1' }, { shared: true })
    const first = await client(URL, as('a'))
    await first.text()
    const second = await client(URL, as('b'))
    expect(await second.text()).toBe('1')
    expect([first, second].map((it) => it.headers.get('set-cookie'))).toEqual(['sid=1', null])
  })

  it('does not confuse parameters that only look like credentials', async () => {
    const { read } = setup(PUBLIC, { shared: true })
    await read({}, `${URL}?author=a`)
    expect(await read({}, `${URL}?author=b`)).toBe('miss 2')
  })

  it('does not share a relative URL, whose host may differ by visitor', async () => {
    const { read } = setup(PUBLIC, { shared: true })
    await read(framework(), '/items')
    expect(await read(framework(), '/items')).toBe('miss 2')
  })
})

describe('credentials', () => {
  const SECRET = 'correct-horse-battery'
  it.each([
    ['a varied header', { vary: 'authorization' }, as(SECRET), URL, 'hit 1'],
    ['a varied referrer', { vary: 'referer' }, { headers: { referer: SECRET } }, URL, 'hit 1'],
    ['a query', {}, {}, `${URL}?token=${SECRET}`, 'hit 1'],
    ['a path', {}, {}, `${URL}/${SECRET}`, 'hit 1'],
    ['the options', {}, { caching: { key: SECRET, partition: SECRET } }, URL, 'hit 1'],
    ['a cookie that is set', { 'set-cookie': SECRET }, {}, URL, 'hit 1'],
    ['a Link', { link: `<?token=${SECRET}&page=2>` }, {}, `${URL}?token=${SECRET}`, 'miss 2'],
    ['an echo', { 'x-echo': SECRET }, as(SECRET), URL, 'miss 2'],
    ['a rotated token', { 'x-token': SECRET }, { headers: { 'x-token': 'old' } }, URL, 'miss 2'],
  ])('in %s do not reach the store', async (_name, headers, init, url, second) => {
    const store = mapStore()
    const { read } = setup({ ...FRESH, ...headers }, { store })
    expect([await read(init, url), await read(init, url)]).toEqual(['miss 1', second])
    expect(JSON.stringify([...store.map])).not.toContain(SECRET)
  })
})

it('gives each of 200 interleaved visitors their own data', async () => {
  const echo = async (_url, { headers }) => new Response(headers.authorization, { headers: FRESH })
  const read = reader(createClient({ fetchHandler: echo, plugins: [cache({ shared: true })] }))
  const names = Array.from({ length: 200 }, (_, index) => `visitor-${index}`)
  for (const verdict of ['miss', 'hit']) {
    expect(await Promise.all(names.map((name) => read(as(name))))).toEqual(
      names.map((name) => `${verdict} Bearer ${name}`),
    )
  }
})
