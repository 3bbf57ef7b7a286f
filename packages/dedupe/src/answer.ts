import { hasBody, type KitRequest, type ResponseHead, release } from '@kit/core'
import type { Host } from './host'
import { type Cursor, shareBody } from './shared-body'

/** One caller's part in a response. It is data, so any context may use it. */
export interface Share {
  head: ResponseHead & { headers: [string, string][] }
  /** The body, if it streams. */
  cursor?: Cursor
  /** The body, on a runtime without streams. */
  blob?: Blob
}

/** Hands out shares of one response, and `undefined` once the start of its body is gone. */
export type Answer = () => Share | undefined

/** Whether a response has a body, but no stream for it, as in React Native. */
export function lacksStream(response: Response): boolean {
  return !('body' in response)
}

/** Takes over `source`. `blob` is its body where that cannot be streamed. */
export function createAnswer(
  request: KitRequest,
  source: Response,
  host: Host,
  maxBytes: number,
  abort: () => void,
  blob?: Blob,
): Answer {
  const { status, statusText, url, redirected } = source
  const head = { status, statusText, url, redirected, headers: [...source.headers] }
  if (blob) return () => ({ head, blob })
  if (!hasBody(request, source)) {
    release(source)
    return () => ({ head })
  }
  const open = shareBody(source, host, maxBytes, abort)
  return () => {
    const cursor = open()
    return cursor && { head, cursor }
  }
}
