import type { KitRequest } from '@kit/core'
import type { Settings } from '../config/types'
import { stringifyExactJson } from './json'

const FORM_TYPE = /urlencoded|multipart/i

/**
 * The body as JSON, or `undefined` if it is not to be sent as JSON. `@kit/api` would write it, but
 * for the `bigint` that a long ID is read as.
 */
export function toJsonBody(
  body: unknown,
  format: Settings['bodyFormat'],
  contentType = '',
): string | undefined {
  const isJson = format ? format === 'json' : !FORM_TYPE.test(contentType)
  return isJson && isData(body) ? stringifyExactJson(body) : undefined
}

/** Gives a request with a JSON body its content type, unless it has one that fits. */
export function labelAsJson(request: KitRequest): KitRequest {
  const type = request.headers['content-type']
  if (type && !FORM_TYPE.test(type)) return request
  return { ...request, headers: { ...request.headers, 'content-type': 'application/json' } }
}

/** Text, and whatever else fetch accepts, goes as it is. */
function isData(body: unknown): boolean {
  if (body == null || typeof body === 'string') return false
  if (typeof body !== 'object' || Array.isArray(body)) return true
  return [Object.prototype, null].includes(Object.getPrototypeOf(body))
}
