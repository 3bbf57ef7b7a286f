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
  if ('body' in Response.prototype || !(body instanceof Uint8Array)) return body
  try {
    // A byte-order mark is put back, so that `arrayBuffer()` still gives every byte.
    const hasMark = body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf
    return (hasMark ? '\uFEFF' : '') + decodeUtf8(body)
  } catch {
    return body
  }
}
