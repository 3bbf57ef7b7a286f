import type { KitRequest } from '@kit/core'
import { encodeBody, formatOf, needsEncoding } from '../body'
import { isNested } from '../fields'
import { refuse, simplify } from '../values'
import { isStyled, withObjectsAsJson } from './form-fields'
import { writeMultipart } from './multipart'
import { type StyleByName, styleOf, writeQuery } from './styles'

/** As `encodeBody`, with the fields of a form in their `styles`. */
export async function writeBody(
  contentType: string | undefined,
  styles: StyleByName | undefined,
  ...[body, request, settings, own]: Parameters<typeof encodeBody>
): Promise<KitRequest['body']> {
  const { headers } = request
  // An endpoint that was spread with headers of its own has lost this one.
  if (contentType) headers['content-type'] ??= contentType
  const declared = formatOf(headers['content-type'])
  const format = own.hasFormat || !contentType ? (settings.bodyFormat ?? declared) : declared
  const usual = (value: unknown): Promise<KitRequest['body']> =>
    encodeBody(value, request, { ...settings, bodyFormat: format }, own)

  // A body's type describes a value, so that in JSON text is a string and `null` is `null`.
  const isJsonValue = format === 'json' && (typeof body === 'string' || body === null)
  if (isJsonValue) return usual(JSON.stringify(body))
  if (!format && contentType && needsEncoding(body, {}))
    refuse(['body'], `must be text or bytes, to be sent as ${headers['content-type']}`)
  if (format === 'json' || format !== declared || !format || !needsEncoding(body, {}))
    return usual(body)

  const fields = simplify(body, ['body'], format)
  if (!isNested(fields) || Array.isArray(fields))
    refuse(['body'], 'must be an object, whose fields fill the form')
  const { arrayFormat } = settings
  if (format === 'multipart') return writeMultipart(fields, styles, arrayFormat, request)
  const entries = Object.entries(fields).map(([name, value]) => [
    name,
    isStyled(styleOf(styles, name)) ? value : withObjectsAsJson(name, value, 'form'),
  ])
  return writeQuery(Object.fromEntries(entries), styles, arrayFormat, 'body')
}
