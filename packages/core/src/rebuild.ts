import { hasOnlyGet, headOf } from './platform/mocks'
import { toReadable } from './platform/react-native'
import { hasBody } from './semantics'
import { inheritWatchers } from './watch-body'

/** What a response says apart from its body. A `Response` is one. */
export interface ResponseHead {
  status: number
  statusText: string
  headers: NonNullable<RequestInit['headers']>
  url: string
  redirected: boolean
}

const DECODED_BY_FETCH = /\b(gzip|deflate|br|zstd)\b/i

/**
 * A real `Response` like `source` with another body. It keeps the status, headers, `url` and
 * `redirected`, and reading it obeys the timeouts of `source`. Its headers can be changed.
 *
 * fetch decodes a compressed body yet keeps the headers that describe the compressed one. They
 * would be wrong for `body`, so they are left out.
 */
export function rebuildResponse(
  source: ResponseHead,
  body: NonNullable<RequestInit['body']> | null,
): Response {
  if (!globalThis.Response)
    throw new TypeError("The global Response is missing. In Jest's jsdom, import 'whatwg-fetch'")
  const { status, statusText, headers, url, redirected } = headOf(source)
  const response = new Response(!hasBody({}, source) ? null : toReadable(body), {
    // The constructor refuses statuses that servers do send, such as 999.
    status: Math.min(status, 599),
    statusText: statusText.replace(/[^\t -~\x80-\xff]/g, '?'),
    headers,
  })
  if (DECODED_BY_FETCH.test(response.headers.get('content-encoding') ?? '')) {
    response.headers.delete('content-encoding')
    response.headers.delete('content-length')
  }
  // A mock's other headers could not be copied, so the mock is asked for them.
  const given: unknown = source.headers
  if (hasOnlyGet(given)) response.headers.get = (name) => given.get(name)
  const facts = { status, url, redirected, isCors: (source as Response).type === 'cors' }
  return inheritWatchers(withFacts(response, facts), source as Response)
}

/** Sets what the constructor cannot, on a response and on its clones. */
function withFacts(
  response: Response,
  facts: Partial<ResponseHead> & { isCors: boolean },
): Response {
  const { clone } = response
  // Only this type tells a plugin that the browser may have hidden some headers.
  if (facts.isCors) Object.defineProperty(response, 'type', { value: 'cors', configurable: true })
  return Object.defineProperties(response, {
    status: { value: facts.status, configurable: true },
    url: { value: facts.url, configurable: true },
    redirected: { value: facts.redirected, configurable: true },
    clone: { value: () => withFacts(clone.call(response), facts), writable: true },
  })
}
