import { isCredential, type KitRequest } from '@kit/core'
import { digest } from './digest'
import type { Entry, Fields } from './entry'
import { parseList, parseNames } from './header-parsers'

const CASELESS = ['accept-charset', 'accept-encoding', 'accept-language']

/** What sets this request's variant apart from the others. */
export function variantOf(request: KitRequest, headers: Fields): Entry['vary'] {
  return parseNames(headers.get('vary')).map((name) => [name, selector(request, name)])
}

/** Whether the entry is the variant that the request asks for (RFC 9111 §4.1). */
export function isVariantFor(request: KitRequest, { vary }: Entry): boolean {
  return vary.every(([name, value]) => selector(request, name) === value)
}

function selector({ headers, secrets }: KitRequest, name: string): string | null {
  if (!Object.hasOwn(headers, name)) return null
  const value = headers[name] as string
  // A referrer is a URL, and its query may hold anything.
  if (isCredential(name, secrets) || name === 'referer') return digest(value)
  const members = parseList(
    CASELESS.includes(name) ? value.toLowerCase().replace(/\s/g, '') : value,
  )
  // Languages keep their order, since many servers take it for the order of preference.
  return (name === 'accept-encoding' ? members.sort() : members).join()
}
