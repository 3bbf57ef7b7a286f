// `paginate` steers each call through `rewriteUrl`. The API may have one of its own, which must
// still have the last word.

import { parseUrl, RELATIVE_ORIGIN } from '@kit/core/plugin'

export type Rewrite = (url: string) => string | URL

/** A `rewriteUrl` that is laid `over` the inherited one, where any other would replace it. */
export interface PageRewrite {
  (url: string): string
  over?(inherited: Rewrite | undefined): Rewrite
}

/** The URL of a page, before and after the API's `rewriteUrl`. */
export interface PageUrl {
  built: string
  sent: string
}

/**
 * Whether a server's link still needs the rewriting that the `first` page's URL got. A server
 * mostly makes its links from the URL that it was asked for, and those must not be rewritten twice.
 */
export function lacksRewriting(link: string, first: PageUrl): boolean {
  const [built, sent, next] = [first.built, first.sent, link].map((url) =>
    parseUrl(url, RELATIVE_ORIGIN),
  )
  if (!built || !sent || !next) return false
  const hasOldPath = next.pathname === built.pathname && next.pathname !== sent.pathname
  const lacksParam = [...sent.searchParams.keys()].some(
    (name) => !built.searchParams.has(name) && !next.searchParams.has(name),
  )
  return next.origin !== sent.origin || hasOldPath || lacksParam
}
