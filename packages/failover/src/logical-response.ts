// The plugins further out, and the caller, know only the first base. A host that names itself in its
// answer would send the cache's invalidation to the wrong URL, a redirect out of the credentials' scope
// and the next page to another origin. So the URLs of an answer are put back under the first base.

import { type ResponseHead, readHeader } from '@kit/core'
import { parseHeaderUrl, redirectLocation } from '@kit/core/plugin'
import { isUnder, rebase } from './base-urls'
import { setFacts } from './response-facts'

/** A link's target, or else a quoted parameter, in which angle brackets mean nothing. */
const LINK_PART = /<([^<>]*)>|"(?:[^"\\]|\\.)*"?/g

/**
 * Makes a `response` from the host at `base` read as if the first of `bases` had given it.
 *
 * @param href The call's normalised URL, which is under the first base.
 */
export function toLogical(
  response: Response,
  href: string,
  base: string,
  bases: readonly string[],
): Response {
  const first = bases[0] as string
  const underFirst = (url: string, among = bases): string => {
    const owner = among.find((it) => isUnder(it, url))
    return (owner && rebase(url, owner, first)) ?? url
  }
  const asked = href.replace(/#.*/s, '')
  const sent = rebase(asked, first, base) as string
  // React Native has no `redirected`.
  const landed = (response.redirected ?? response.url !== sent) && response.url
  const realUrl = landed || sent
  const logicalUrl = landed ? underFirst(landed) : asked

  /** A reference stays as it was written if it means the right thing from the logical URL too. */
  function translate(reference: string, among = bases): string {
    const real = parseHeaderUrl(reference, realUrl)?.href
    const wanted = real && underFirst(real, among)
    return !wanted || wanted === parseHeaderUrl(reference, logicalUrl)?.href ? reference : wanted
  }

  const translators: Record<string, (value: string) => string> = {
    // A redirect to another of the hosts means that very host. Under the first base it would loop.
    location: (value) => translate(value, redirectLocation(response) ? [base] : bases),
    'content-location': translate,
    link: (value) =>
      value.replace(LINK_PART, (part, target?: string) =>
        target === undefined ? part : `<${translate(target)}>`,
      ),
  }
  const facts: Partial<ResponseHead> = {}
  if (response.url && realUrl !== logicalUrl) {
    facts.url = logicalUrl
    // Where it is missing, the core would infer a redirect from the changed URL.
    facts.redirected = !!landed
  }
  let headers: Headers | undefined
  for (const [name, translator] of Object.entries(translators)) {
    const value = readHeader(response, name)
    const translated = value && translator(value)
    if (!translated || translated === value) continue
    headers ??= copyHeaders(response)
    headers?.set(name, translated)
  }
  if (headers) facts.headers = headers
  return facts.url || headers ? setFacts(response, facts) : response
}

/** fetch's headers cannot be changed. The copy is of the same class, which keeps node-fetch's `raw`. */
function copyHeaders({ headers }: Response): Headers | undefined {
  if (typeof headers.append === 'function')
    return new (headers.constructor as typeof Headers)(headers)
  // A mock's headers may be a record or a `Map`. One that has only `get` cannot be copied.
  if (Symbol.iterator in headers || !(headers as Partial<Headers>).get) return new Headers(headers)
}
