// Chooses one of the media types that an operation takes.
import type { Document } from '../document/document'
import { itemsOf, kindsOf, propertiesOf } from '../types/schemas'
import { isConcrete, kindOfMedia, plainestOf } from './media-types'
import type { Body, Content } from './model'

export type BodyFormat = 'json' | 'form' | 'multipart' | 'text' | 'binary'

export interface ChosenBody {
  content: Content
  format: BodyFormat
  /** There is none if several would do. A `Blob`'s own type is then sent. */
  contentType: string | undefined
}

const PREFERENCE: BodyFormat[] = ['json', 'form', 'multipart', 'text', 'binary']

export function chooseBody(document: Document, { contents }: Body): ChosenBody {
  const offers = contents.map((content) => ({ content, format: formatOf(document, content) }))
  // Only a multipart body can carry a file.
  const withFile = offers.find(
    ({ content, format }) => format === 'multipart' && hasFile(document, content),
  )
  const format = (withFile?.format ??
    PREFERENCE.find((wanted) => offers.some((offer) => offer.format === wanted))) as BodyFormat
  const equals = offers.filter((offer) => offer.format === format).map(({ content }) => content)
  const content = plainestOf(equals) as Content

  const usual = { json: 'application/json', multipart: 'multipart/form-data' }[format as string]
  const isOpen =
    format === 'binary' && equals.length > 1 && !/octet-stream/i.test(content.mediaType)
  return {
    content,
    format,
    contentType: isConcrete(content.mediaType) && !isOpen ? content.mediaType : usual,
  }
}

function formatOf(document: Document, { mediaType, schema, fields }: Content): BodyFormat {
  const kind = kindOfMedia(mediaType)
  const kinds = kindsOf(document, schema)
  const isOnly = (only: string): boolean => kinds.length === 1 && kinds[0] === only
  if (fields) return kind as BodyFormat
  if (isOnly('binary')) return 'binary'
  if (kind === 'any') return isOnly('string') ? 'text' : schema.exists ? 'json' : 'binary'
  if (kind === 'form' && isOnly('string')) return 'text'
  return kind === 'ndjson' || kind === 'events' ? 'binary' : kind
}

export function hasFile(document: Document, { schema, fields }: Content): boolean {
  return (fields?.map((field) => field.schema) ?? propertiesOf(document, schema))
    .flatMap((property) => [property, itemsOf(document, property)])
    .some((node) => kindsOf(document, node).includes('binary'))
}
