// React Native's fetch is a polyfill over XMLHttpRequest, and lacks parts of the standard.

import { parseUrl } from '../url'
import { decodeUtf8 } from './utf8'

/** Why a signal aborted. React Native's signals have no `reason`. */
export function reasonOf(signal: AbortSignal): unknown {
  return signal.reason ?? Object.assign(new Error('Aborted'), { name: 'AbortError' })
}

/** Sets `redirected` where it is missing, by comparing the response's URL with the request's. */
export function fillRedirected(response: Response, url: string): void {
  if (response.redirected === undefined && response.url)
    Reflect.set(response, 'redirected', response.url !== parseUrl(url)?.href.split('#')[0])
}

/** React Native's `Response`, which has no `body`, reads bytes as Latin-1. So text goes as text. */
export function toReadable(body: BodyInit | null): BodyInit | null {
  // The tag, since in Jest the bytes may come from another realm.
  const bytes: Uint8Array = Object(body)
  if ('body' in Response.prototype || bytes[Symbol.toStringTag] !== 'Uint8Array') return body
  try {
    // A byte-order mark is put back, so that `arrayBuffer()` still gives every byte.
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
    return (hasMark ? '\uFEFF' : '') + decodeUtf8(bytes)
  } catch {
    return body
  }
}
