import { checkCount, type KitRequest, originOf, readHeader } from '@kit/core'
import { parseUrl, RELATIVE_ORIGIN } from '@kit/core/plugin'
import { PaginationError } from './errors'
import { nextLink } from './link'
import { lacksRewriting, type PageRewrite, type PageUrl, type Rewrite } from './page-url'
import type { Success } from './result'
import { simplify } from './values'

/** What `paginate` needs each call to be given. */
export interface PageOptions {
  strategy: 'reject'
  rejectCancelled: true
  rewriteUrl: (url: string) => string
}

/** How an API leads from one page to the next. */
export type Pagination<Page> = {
  /** Stop after this many pages. Without it, a 10,001st page is a `PaginationError`. */
  maxPages?: number | undefined
} & (
  | { by: 'link' }
  | {
      by: 'cursor'
      /** The query parameter. Default: `'cursor'`. */
      param?: string | undefined
      /** The next page's cursor. `null`, `undefined` and `''` end the pages. */
      cursor: (page: Page) => string | number | bigint | null | undefined
    }
  | {
      by: 'page' | 'offset'
      /** The query parameter. Default: `'page'` or `'offset'`. */
      param?: string | undefined
      /** Where to begin if the call's own parameters do not say. Default: page `1`, offset `0`. */
      start?: number | undefined
      /** A page's items. A page with none ends the pages. Default: its `data`. */
      items?: ((page: Page) => readonly unknown[] | null | undefined) | undefined
      /** The size of a full page, so that a shorter one is known to be the last. */
      pageSize?: number | undefined
    }
)

const MAX_PAGES = 10_000

/**
 * Gives the result of each page, and fetches one only when the loop asks for it. A failure rejects,
 * whatever the API's strategy.
 *
 * @example
 * const pages = paginate((page) => api.listUsers({ ...page, params: { team } }), { by: 'link' })
 * for await (const { data } of pages) show(data)
 */
export async function* paginate<Page extends Success<unknown>>(
  call: (page: PageOptions) => Promise<Page>,
  pagination: Pagination<NoInfer<Page>>,
): AsyncGenerator<Page, void> {
  const { by, maxPages } = pagination
  if (!/^(link|cursor|page|offset)$/.test(by))
    throw new TypeError('by must be link, cursor, page or offset')
  if (maxPages !== undefined) checkCount('maxPages', maxPages, 1)
  const seen = new Set<string>()
  let first: PageUrl | undefined
  let next: string | undefined

  for (let count = 1; ; count++) {
    let url: PageUrl | undefined
    const over = (inherited?: Rewrite) => (given: string) => {
      const built = next ?? firstUrl(given, pagination)
      const isRewritten = by === 'link' && first && !lacksRewriting(built, first)
      url = { built, sent: isRewritten ? built : `${inherited?.(built) ?? built}` }
      return url.sent
    }
    const rewriteUrl: PageRewrite = Object.assign(over(), { over })
    const page = await call({ strategy: 'reject', rejectCancelled: true, rewriteUrl })
    if (url === undefined)
      throw new TypeError('paginate: pass the options that you are given on to the call')
    first ??= url
    if (count > 1 && isNumbered(pagination) && !itemCount(page, pagination)) return
    yield page
    if (count === maxPages) return

    next = nextUrl(by === 'link' ? url.sent : url.built, page, pagination)
    if (next === undefined) return
    if (seen.add(url.built).add(url.sent).has(next))
      refuse(`The next page's ${by} has been seen before`, page.request)
    // The request would take the API's headers with it.
    if (![first.built, first.sent].map(originOf).includes(originOf(next)))
      refuse('The next page is on another origin', page.request)
    if (count === MAX_PAGES && !maxPages)
      refuse(`Over ${MAX_PAGES} pages and no maxPages`, page.request)
  }
}

type Numbered<Page> = Extract<Pagination<Page>, { by: 'page' | 'offset' }>

function isNumbered<Page>(pagination: Pagination<Page>): pagination is Numbered<Page> {
  return pagination.by === 'page' || pagination.by === 'offset'
}

function firstUrl<Page>(url: string, pagination: Pagination<Page>): string {
  if (!isNumbered(pagination)) return url
  const { by, param = by, start = by === 'page' ? 1 : 0 } = pagination
  return getParam(url, param) === null ? setParam(url, param, start) : url
}

function nextUrl<Page extends Success<unknown>>(
  url: string,
  page: Page,
  pagination: Pagination<Page>,
): string | undefined {
  if (pagination.by === 'link') {
    const target = nextLink(readHeader(page.response, 'link'))
    if (target === undefined) return
    const base = parseUrl(page.response.redirected ? page.response.url : url, RELATIVE_ORIGIN)
    const { href, origin } =
      parseUrl(target, base) ?? refuse("The next page's link is not a URL", page.request)
    // A relative URL stays relative.
    return origin === RELATIVE_ORIGIN ? href.slice(origin.length) : href
  }
  const { param = pagination.by } = pagination
  if (pagination.by === 'cursor') {
    const cursor = simplify(pagination.cursor(page), ['cursor'], 'form') ?? ''
    if (typeof cursor === 'object') refuse('The cursor is not text or a number', page.request)
    // Its last digits are already lost, and the wrong page would come back.
    if (Number.isInteger(cursor) && !Number.isSafeInteger(cursor))
      refuse('The cursor is beyond 2^53. Set jsonFormat: exactJson', page.request)
    return cursor === '' ? undefined : setParam(url, param, `${cursor}`)
  }
  const count = itemCount(page, pagination)
  if (count < (pagination.pageSize ?? 1)) return
  return setParam(url, param, Number(getParam(url, param)) + (pagination.by === 'page' ? 1 : count))
}

function itemCount<Page extends Success<unknown>>(page: Page, { items }: Numbered<Page>): number {
  const list = (items ? items(page) : page.data) ?? []
  if (!Array.isArray(list))
    refuse('The page is not a list; say where its items are with `items`', page.request)
  return list.length
}

function getParam(url: string, name: string): string | null {
  return parseUrl(url, RELATIVE_ORIGIN)?.searchParams.get(name) ?? null
}

/** Leaves the other parameters as they are written, which `searchParams.set` would not. */
function setParam(url: string, name: string, value: string | number): string {
  const [, path, query = ''] = /([^?#]*)\??([^#]*)/.exec(url) as RegExpExecArray
  const others = query.split('&').filter((pair) => pair && !new URLSearchParams(pair).has(name))
  return `${path}?${[...others, new URLSearchParams([[name, `${value}`]])].join('&')}`
}

function refuse(problem: string, request: KitRequest): never {
  throw new PaginationError(problem, request)
}
