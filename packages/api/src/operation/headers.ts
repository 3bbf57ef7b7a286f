import type { HeadersInput, KitRequest } from '@kit/core'
import { refuse } from '../values'
import {
  type Encode,
  isJsonStyle,
  joinPieces,
  type StyleByName,
  styleOf,
  toNamedFields,
  toPieces,
  toStyledData,
} from './styles'

/** A call's headers as text. Nothing in a header is percent-encoded. */
export function writeHeaders(
  given: HeadersInput | undefined,
  styles: StyleByName = {},
): HeadersInput | undefined {
  if (!given || Symbol.iterator in given) return given
  const names = Object.keys(styles)
  return Object.entries(given).map(([name, value]): [string, string | undefined] => {
    const path = ['headers', name]
    const style = styleOf(
      styles,
      names.find((key) => key.toLowerCase() === name.toLowerCase()) ?? name,
    )
    const pieces = toPieces(toStyledData(value, path, style), path, style, String)
    const text = pieces.length ? joinPieces(pieces, ',', path) : undefined
    // A header holds only ASCII safely, and JSON can spell all else out.
    return [name, isJsonStyle(style) ? text?.replace(/[^ -~]/g, toEscape) : text]
  })
}

function toEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Many servers do not decode a cookie, so only `%` and what a cookie cannot hold are encoded. */
const encodeCookie: Encode = (text) => text.replace(/[^!-~]+|["%,;\\]/g, encodeURIComponent)

/** Moves the call's `cookieParams` into its `cookie` header, in place of any of the same name. */
export function withCookies(request: KitRequest, styles?: StyleByName): KitRequest {
  const { cookieParams, ...init } = request.init as { cookieParams?: object }
  const fields = Object.entries(cookieParams ?? {}).flatMap(([name, value]) => {
    const path = ['cookieParams', name]
    const style = styleOf(styles, name)
    return toNamedFields(toStyledData(value, path, style), path, style, encodeCookie)
  })
  if (!fields.length) return { ...request, init }
  if (!canSendCookies())
    refuse(['cookieParams'], 'cannot be sent from a browser. Set the cookies, and use credentials')

  const added = fields.map(([name, text]) => `${name.replaceAll('=', '%3D')}=${text}`)
  const nameOf = (cookie: string): string | undefined => cookie.split('=')[0]
  const names = added.map(nameOf)
  const kept = (request.headers.cookie?.split(/;\s*/) ?? []).filter(
    (cookie) => cookie && !names.includes(nameOf(cookie)),
  )
  return {
    ...request,
    init,
    headers: { ...request.headers, cookie: [...kept, ...added].join('; ') },
  }
}

/** A browser drops the header without a word. */
function canSendCookies(): boolean {
  if (!globalThis.Request) return true
  return new Request('http://localhost', { headers: { cookie: 'a=b' } }).headers.has('cookie')
}
