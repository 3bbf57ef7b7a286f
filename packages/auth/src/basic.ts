import { encodeUtf8 } from '@kit/core/plugin'
import { type Source, textSource, withHeader } from './credential'
import { type AuthPlugin, authPlugin } from './plugin'
import { createScope, type ScopeOptions } from './scope'

/** The options of {@link basic}. */
export interface BasicOptions extends ScopeOptions {
  /** It cannot contain a colon. */
  username: Source
  /** Either may be empty, for APIs that take a key in the other. */
  password: Source
}

/**
 * Sends a username and password in the `Authorization` header, as UTF-8.
 *
 * @example
 * createClient({ baseUrl, plugins: [basic({ username: 'reports', password })] })
 */
export function basic({ username, password, origins }: BasicOptions): AuthPlugin {
  const readUsername = textSource('basic.username', username, { mayBeEmpty: true })
  const readPassword = textSource('basic.password', password, { mayBeEmpty: true })
  if (typeof username === 'string') checkUsername(username)
  if (typeof password === 'string') checkText('password', password)

  return authPlugin(createScope('basic', origins), async (request, next) => {
    const value =
      request.headers.authorization ??
      encodeBasic(
        checkUsername(await readUsername(request)),
        checkText('password', await readPassword(request)),
      )
    return next(withHeader(request, 'authorization', value))
  })
}

/** The server splits at the first colon. */
function checkUsername(username: string): string {
  if (username.includes(':')) throw new TypeError('basic.username cannot contain a colon')
  return checkText('username', username)
}

/** RFC 7617 forbids these. Once encoded, the line break that ends a secret's file would go unseen. */
function checkText(option: string, text: string): string {
  if (/[^ -~\x80-\uffff]/.test(text))
    throw new TypeError(`basic.${option} cannot contain a line break or other control character`)
  return text
}

export function encodeBasic(username: string, password: string): string {
  return `Basic ${toBase64(encodeUtf8(`${username}:${password}`))}`
}

export function toBase64(bytes: Uint8Array): string {
  // btoa takes one character for each byte.
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}
