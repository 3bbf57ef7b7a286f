// Chooses how each reply is asked for and read.
import type { Document } from '../document/document'
import { isRecord, type Node } from '../document/node'
import { kindsOf } from '../types/schemas'
import { isConcrete, kindOfMedia, plainestOf } from './media-types'
import type { Content, Operation, Reply } from './model'

/** A `parse` setting, or `auto` for a reply whose content type must decide. */
export type ReplyFormat = 'json' | 'ndjson' | 'events' | 'auto' | 'text' | 'formData' | 'blob'

export interface ChosenReply {
  content: Content
  format: ReplyFormat
  /** The media types to ask for. */
  accept: string[]
}

const PREFERENCE: ReplyFormat[] = ['json', 'ndjson', 'events', 'auto', 'text', 'formData', 'blob']

/** `default` describes a success only where nothing else does. */
export function splitReplies({ replies }: Operation): { successes: Reply[]; errors: Reply[] } {
  const hasSuccess = replies.some(({ status }) => status.startsWith('2'))
  const isSuccess = ({ status }: Reply): boolean =>
    hasSuccess ? status.startsWith('2') : status === 'default'
  return {
    successes: replies.filter(isSuccess),
    errors: replies.filter((reply) => !isSuccess(reply) && !reply.status.startsWith('1')),
  }
}

/** There is none for a reply with no content. */
export function chooseReply(
  document: Document,
  { contents, status }: Reply,
): ChosenReply | undefined {
  if (/^(204|205|304)$/.test(status)) return undefined
  const all = contents.map((content) => ({ content, format: formatOf(document, content) }))
  // FastAPI offers JSON with an empty schema beside whatever an operation really gives.
  const telling = all.filter(({ content, format }) => format !== 'json' || !isEmpty(content.schema))
  const offers = telling.length ? telling : all
  const format = PREFERENCE.find((wanted) => offers.some((offer) => offer.format === wanted))
  const equals = offers.filter((offer) => offer.format === format).map(({ content }) => content)
  const content = plainestOf(equals)
  if (!format || !content) return undefined

  // Each kind of JSON may have a schema of its own, where all text or bytes have one type.
  const isExact = format === 'json' || format === 'ndjson' || format === 'events'
  const wildcard = format === 'json' ? 'application/json' : '*/*'
  const accept = (isExact ? [content] : equals).map(({ mediaType }) =>
    isConcrete(mediaType) ? mediaType : wildcard,
  )
  return { content, format, accept }
}

function isEmpty({ value }: Node): boolean {
  return isRecord(value) && !Object.keys(value).length
}

function formatOf(document: Document, { mediaType, schema }: Content): ReplyFormat {
  const kind = kindOfMedia(mediaType)
  if (kind === 'events' || kind === 'ndjson') return kind
  const kinds = kindsOf(document, schema)
  if (kinds.length === 1 && kinds[0] === 'binary') return 'blob'
  // Under a wildcard, a string may come bare or as JSON.
  if (kind === 'any') return isStructured(kinds) ? 'json' : 'auto'
  // Fastify and Nest send a string bare, and say so in the reply's own type.
  if (kind === 'json' && kinds.length === 1 && kinds[0] === 'string') return 'auto'
  if (kind === 'form' || /^multipart\/form-data/i.test(mediaType)) return 'formData'
  return kind === 'json' || kind === 'text' ? kind : 'blob'
}

/** Whether values of these kinds are never strings. */
export function isStructured(kinds: string[]): boolean {
  return kinds.every((kind) => /^(object|array|number|integer|boolean)$/.test(kind))
}
