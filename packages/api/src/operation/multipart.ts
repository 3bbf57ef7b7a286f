import type { KitRequest } from '@kit/core'
import { type Field, isNested, type Pair, toFields } from '../fields'
import { toFormData } from '../multipart'
import { isBinary } from '../values'
import { isStyled, itemsOf, withObjectsAsJson } from './form-fields'
import {
  type ArrayFormat,
  type Style,
  type StyleByName,
  styleOf,
  toNamedFields,
  toStyledData,
} from './styles'

interface Part {
  field: Field
  type?: string | undefined
}

/** A multipart body with a part for each field, or for each item of a list. */
export async function writeMultipart(
  fields: object,
  styles: StyleByName | undefined,
  arrayFormat: ArrayFormat,
  { headers, signal }: Pick<KitRequest, 'headers' | 'signal'>,
): Promise<FormData | Blob> {
  const parts = Object.entries(fields).flatMap(([name, value]) =>
    toParts(name, value, styleOf(styles, name), arrayFormat),
  )
  const form = await toFormData(
    parts.map(({ field }) => field),
    signal,
  )
  const type = headers['content-type']?.replace(/;\s*boundary=[^;]*/i, '') ?? ''
  // A `FormData` can give a type to no part but a file, and is always `form-data` itself.
  if (/form-data/i.test(type) && parts.every((part) => !part.type)) return form

  const boundary = `kit-${crypto.getRandomValues(new Uint32Array(4)).join('')}`
  headers['content-type'] = `${type}; boundary=${boundary}`
  const chunks = [...form].flatMap(([name, value], index) => [
    `--${boundary}\r\n${headOf(name, value, parts[index]?.type)}\r\n`,
    value,
    '\r\n',
  ])
  return new Blob([...chunks, `--${boundary}--\r\n`])
}

function toParts(name: string, value: unknown, style: Style, arrayFormat: ArrayFormat): Part[] {
  const path = ['body', name]
  const items = itemsOf(name, value, 'multipart')
  const type =
    style.contentType ?? (items.some(isNested) && !isStyled(style) ? 'application/json' : undefined)
  const toPart = (field: Pair): Part => ({ field: field as Field, type })
  if (isStyled(style) && !items.some(isBinary))
    return toNamedFields(toStyledData(value, path, style), path, style, String, arrayFormat).map(
      toPart,
    )

  const data = withObjectsAsJson(name, value, 'multipart')
  return toFields([[name, data]], { arrayFormat: arrayFormat ?? 'repeat' }, String).map(toPart)
}

function headOf(name: string, value: string | File, declared: string | undefined): string {
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`
  const isFile = typeof value !== 'string'
  const fileName = isFile ? `; filename=${quote(value.name)}` : ''
  const type = declared ?? (isFile && (value.type || 'application/octet-stream'))
  const typeLine = type ? `Content-Type: ${type.replace(/[\r\n]/g, ' ')}\r\n` : ''
  return `Content-Disposition: form-data; name=${quote(name)}${fileName}\r\n${typeLine}`
}
