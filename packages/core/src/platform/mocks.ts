// In a user's tests, the fetch handler often gives a hand-made object such as `{ ok, status, json }`,
// and the global `Response` may be a polyfill or missing. These functions make do with what is there.

import type { ResponseHead } from '../rebuild'
import { hasBody } from '../semantics'
import { encodeUtf8 } from './utf8'

/** As much of a response's head as a mock may have. */
type PartialHead = { [Key in keyof ResponseHead]?: ResponseHead[Key] | undefined } & {
  ok?: boolean
}

/** The headers that are asked for by name when they cannot be listed. */
const ESSENTIAL_HEADERS = ['cache-control', 'content-type']

/** Every fetch library's `Response` is a class with a `blob` method. */
export function isMock(response: Response): boolean {
  return !Object.getPrototypeOf(response).blob
}

/** Whether a mock's headers can be asked for by name, but not listed. */
export function hasOnlyGet(headers: unknown): headers is Pick<Headers, 'get'> {
  return !Object(headers)[Symbol.iterator] && typeof Object(headers).get === 'function'
}

/** The headers of a `Headers`, a `Map`, a list or a record, with their names as they were written. */
export function entriesOf(headers: unknown): Iterable<[string, unknown]> {
  const given = Object(headers)
  return given[Symbol.iterator] ? given : Object.entries(given)
}

/**
 * What a response says apart from its body, as plain data with lower-case header names. It fills
 * in whatever a hand-made mock leaves out.
 */
export function headOf(response: PartialHead): ResponseHead & { headers: [string, string][] } {
  const { status = response.ok === false ? 500 : 200, url = '', redirected = false } = response
  const given: unknown = response.headers
  const entries = hasOnlyGet(given)
    ? ESSENTIAL_HEADERS.map((name) => [name, given.get(name)] as const)
    : entriesOf(given)
  const headers: [string, string][] = []
  for (const [name, value] of entries)
    if (value != null) headers.push([name.toLowerCase(), `${value}`])
  return { status, statusText: response.statusText ?? '', headers, url, redirected }
}

/**
 * The body of a response that has no stream, whole. It gives `undefined` for a hand-made mock
 * whose `blob` is missing or is only a placeholder.
 */
export async function blobOf(response: Response): Promise<Blob | undefined> {
  // Without the class, no copy could be made from the blob.
  const blob = globalThis.Response && (await response.blob?.())
  return blob?.size || !isMock(response) ? blob : undefined
}

/** The body of a mock, from the first of its methods that gives one. The others may be placeholders. */
export async function readMock(mock: Response): Promise<Uint8Array | undefined> {
  let isEmpty = mock.body === null
  for (const name of ['arrayBuffer', 'text', 'json'] as const) {
    try {
      const value = typeof mock[name] === 'function' ? await mock[name]() : undefined
      const bytes = toBytes(name === 'json' ? toJson(value) : value)
      if (bytes?.length) return bytes
      isEmpty ||= !!bytes
    } catch (error) {
      // A SyntaxError stands for a body that is not JSON. Any other stands for a broken connection.
      if (!isEmpty && Object(error).name !== 'SyntaxError') throw error
    }
  }
  // The mock of a failure seldom has a body, and its status is the news.
  const head = headOf(mock)
  if (isEmpty || head.status >= 300 || !hasBody({}, head)) return
  const problem =
    'The fetch handler must return a real Response, or a mock whose text() or json() gives its body'
  // The code keeps those who catch it from taking it for a failure of the network.
  throw Object.assign(new TypeError(problem), { code: 'ERR_INVALID_RETURN_VALUE' })
}

/** Data that no reply could hold, such as a `bigint`, is no body. */
function toJson(data: unknown): string | undefined {
  try {
    return JSON.stringify(data)
  } catch {
    // The caller says what a mock must give.
  }
}

function toBytes(value: unknown): Uint8Array | undefined {
  if (typeof value === 'string') return encodeUtf8(value)
  if (Object(value).byteLength >= 0) return new Uint8Array(value as ArrayBuffer)
}
