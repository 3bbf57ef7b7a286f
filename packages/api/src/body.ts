import type { KitRequest } from '@kit/core'
import { textOf } from '@kit/core/plugin'
import { toFields, toQuery } from './fields'
import { toFormData } from './multipart'
import type { OwnSettings } from './settings'
import { isBinary, kindOf, refuse, toData } from './values'

type BodyFormat = NonNullable<OwnSettings['bodyFormat']>

const TYPES = { json: 'application/json', form: 'application/x-www-form-urlencoded' }

/** What the call itself says of its body, which outranks what it inherits. */
export interface OwnChoice {
  hasType: boolean
  hasFormat: boolean
}

/** Makes the request's body fit for fetch, and brings its content type into line with that. */
export async function encodeBody(
  body: unknown,
  { headers, signal }: Pick<KitRequest, 'headers' | 'signal'>,
  settings: OwnSettings,
  own: OwnChoice,
): Promise<KitRequest['body']> {
  if (body == null && !own.hasType) delete headers['content-type']
  // An inherited JSON type is for objects, and fetch knows this one's.
  if (
    kindOf(body) === 'URLSearchParams' &&
    !own.hasType &&
    formatOf(headers['content-type']) === 'json'
  )
    delete headers['content-type']
  if (!needsEncoding(body, settings)) return withOwnType(body, headers, own)

  const type = headers['content-type']
  const declared = formatOf(type)
  const format =
    (own.hasType && !own.hasFormat && declared) || settings.bodyFormat || declared || 'json'
  // A type that names another format would mislabel the body. Any other is the user's to choose.
  const fits = declared ? declared === format : own.hasType || (type && format === 'json')
  if (!fits && format !== 'multipart') headers['content-type'] = TYPES[format]

  if (format === 'json') {
    const { jsonFormat } = settings
    return (jsonFormat ?? JSON).stringify(toData(body, 'body', jsonFormat ? 'bigint-json' : 'json'))
  }
  const record = toData(body, 'body', format)
  if (Object(record) !== record) refuse(['body'], 'must be an object, whose fields fill the form')
  const pairs = Object.entries(record as object)
  if (format === 'form') return toQuery(pairs, settings)
  return withOwnType(await toFormData(toFields(pairs, settings, String), signal), headers, own)
}

/** False for text and for all that fetch sends whole. */
export function needsEncoding(body: unknown, { bodyFormat }: OwnSettings): boolean {
  if (body == null || typeof body === 'string') return false
  if (Object(body) !== body) return bodyFormat === 'json'
  const kind = kindOf(body)
  // React Native's FormData and URLSearchParams look like plain objects.
  if (isBinary(body) || kind === 'FormData' || body instanceof FormData) return false
  if (body instanceof URLSearchParams) return false
  return /^(Object|Array|Date)$/.test(kind) || textOf(body) === undefined
}

/** The format that a content type names. */
export function formatOf(type = ''): BodyFormat | undefined {
  if (/urlencoded/i.test(type)) return 'form'
  if (/multipart/i.test(type)) return 'multipart'
  if (/json/i.test(type)) return 'json'
}

/** fetch labels every form `multipart/form-data`, so one that is, say, `related` goes as bytes. */
async function withOwnType(
  body: unknown,
  headers: KitRequest['headers'],
  own: OwnChoice,
): Promise<KitRequest['body']> {
  const type = headers['content-type'] ?? ''
  if (!(own.hasType && body instanceof FormData && /^multipart\/(?!form-data)/i.test(type)))
    return body as KitRequest['body']
  const encoded = new Response(body)
  const boundary = encoded.headers.get('content-type')?.replace(/^[^;]*/, '')
  headers['content-type'] = type.replace(/;\s*boundary=[^;]*/i, '') + boundary
  return encoded.arrayBuffer()
}
