import { createApi, request, typed } from '@kit/api'
import { expectTypeOf } from 'vitest'

const url = new URL('https://a.test/:id')
declare const maybe: string | undefined

const api = createApi({
  baseUrl: url,
  rewriteUrl: (built) => new URL(built),
  pathParams: { tenant: 'a', region: maybe },
  endpoints: {
    byUrl: { path: url, baseUrl: url, params: null, response: typed<number>() },
    list: { path: '/list', params: typed<{ page?: number }>() },
    search: { path: '/search', params: typed<{ q: string }>() },
    order: { path: '/Orders(:key)' },
    file: { path: '/files/:name.:ext' },
    versioned: { path: '/v:version/x' },
    range: { path: '/a-:from-:to' },
    batch: { path: 'https://user:secret@a.test:8080/things:batchGet?at=:query' },
    owned: { path: '/:tenant/:id' },
    regional: { path: '/:region' },
  },
})

// A URL
api.get(url, { baseUrl: url })
expectTypeOf((await api.byUrl({ pathParams: { id: 1 } })).data).toBeNumber()
expectTypeOf((await api.post<number>(url)).data).toBeNumber()
expectTypeOf((await api.request(url, { parse: 'text' })).data).toBeString()
expectTypeOf((await request(url, { parse: 'text' })).data).toBeString()

// params
api.get('/x', { params: null })
api.get('/x', { params: [{ name: 'a', value: 1 }] })
api.list({ params: null })
// @ts-expect-error: q is required
api.search({ params: null })

// A name inside a segment is optional.
api.order()
api.order({ pathParams: { key: 1 } })
api.file({ pathParams: { name: 'a' } })
api.file({ pathParams: { name: 'a', ext: 'txt' } })
api.versioned({ pathParams: { version: 2 } })
api.range({ pathParams: { from: 1, to: 2 } })
api.batch()
// @ts-expect-error: name starts a segment
api.file({ pathParams: { ext: 'txt' } })
// @ts-expect-error: no such parameter
api.order({ pathParams: { id: 1 } })
// @ts-expect-error: the origin has no parameters
api.batch({ pathParams: { secret: 1 } })
api.batch({ pathParams: { query: 1 } })

// A value may be undefined only where another is inherited.
api.owned({ pathParams: { tenant: maybe, id: 1 } })
// @ts-expect-error: id has no inherited value
api.owned({ pathParams: { id: maybe } })
// @ts-expect-error: the API's region may be undefined
api.regional()

const soft = createApi({
  baseUrl: new URL('https://a.test'),
  strategy: 'softFail',
  endpoints: { find: { path: '/find?id=:id', response: typed<number>() } },
})
soft.find({ pathParams: { id: 1 } })
expectTypeOf((await soft.find({ strategy: undefined })).data).toEqualTypeOf<number | null>()
expectTypeOf(soft.config.baseUrl).toEqualTypeOf<string | undefined>()
expectTypeOf(soft.endpoints.find.path).toExtend<string>()
soft.config.baseUrl = new URL('https://b.test')
soft.config = {}
