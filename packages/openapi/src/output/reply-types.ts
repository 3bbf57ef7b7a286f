// The types of what a call gives.
import type { Operation, Reply } from '../operations/model'
import {
  type ChosenReply,
  chooseReply,
  isStructured,
  type ReplyFormat,
  splitReplies,
} from '../operations/replies'
import type { TypeReader } from '../types/reader'
import { itemsOf, kindsOf } from '../types/schemas'
import { NULL, type Property, STRING, type Type, text, UNKNOWN, union } from '../types/type'
import type { Slot } from './request-types'

export interface ReplyTypes {
  slots: Slot[]
  accept: string | undefined
  format: ReplyFormat
  errorFormats: [status: string, format: string][]
}

export function replyTypes(reader: TypeReader, operation: Operation): ReplyTypes {
  const { successes, errors } = splitReplies(operation)
  const { type, ...reading } = successType(reader, operation, successes)
  const slots: Slot[] = [{ name: 'response', type, use: 'reply', isRequired: true }]

  const all = errors.map((reply) => errorProperty(reader, reply))
  // A reply with no type matters only where it is an exception to a range or to `default`.
  const hasWider = all.some(({ name, type }) => !/^\d+$/.test(name) && type !== UNKNOWN)
  const properties = all.filter(({ type }) => hasWider || type !== UNKNOWN)
  if (properties.length)
    slots.push({
      name: 'errors',
      type: { kind: 'object', properties },
      use: 'reply',
      isRequired: true,
    })
  return { slots, ...reading, errorFormats: properties.map(({ name, format }) => [name, format]) }
}

function successType(
  reader: TypeReader,
  { method, node }: Operation,
  replies: Reply[],
): Pick<ReplyTypes, 'accept' | 'format'> & { type: Type } {
  const chosen =
    method === 'HEAD' ? [] : replies.flatMap((reply) => chooseReply(reader.document, reply) ?? [])
  const [first] = chosen
  if (!first) {
    // Many documents leave out the content of a reply that has some. These cannot have any.
    const isEmpty =
      method === 'HEAD' ||
      (replies.length > 0 && replies.every(({ status }) => /^20[45]$/.test(status)))
    return { type: isEmpty ? NULL : UNKNOWN, accept: undefined, format: 'auto' }
  }

  const accept = [...new Set(chosen.flatMap((reply) => reply.accept))].join(', ')
  const format = chosen.every((reply) => reply.format === first.format) ? first.format : 'auto'
  const types = chosen.map((reply) => dataType(reader, reply))
  if (format === 'auto' && chosen.some((reply) => !isReadByType(reply))) {
    node
      .get('responses')
      .warn('Its successes cannot all be read in one way, so the data is unknown')
    return { type: UNKNOWN, accept, format }
  }
  // Asked for as text, bytes or a stream, an empty reply is an empty one of those.
  const canBeNull = chosen.length < replies.length && ['json', 'auto', 'formData'].includes(format)
  return { type: union(canBeNull ? [...types, NULL] : types), accept, format }
}

/** Whether a reply's content type alone leads `@kit/api` to its format. */
function isReadByType({ format, content: { mediaType } }: ChosenReply): boolean {
  if (format === 'blob')
    return /^(image|audio|video)\/|octet-stream|pdf|zip/i.test(mediaType) && !/xml/i.test(mediaType)
  if (format === 'text') return /^text\/|xml/i.test(mediaType)
  return format !== 'events' && format !== 'ndjson'
}

function dataType(
  reader: TypeReader,
  { format, content: { schema, itemSchema } }: ChosenReply,
): Type {
  if (format === 'json' || format === 'auto') return reader.typeOf(schema)
  if (format === 'events') return { kind: 'stream', item: text('ServerEvent') }
  if (format !== 'ndjson')
    return format === 'text' ? STRING : text(format === 'blob' ? 'Blob' : 'FormData')
  // Documents describe one row, or a list of them, or the text of them all.
  const items = itemsOf(reader.document, schema)
  const row = itemSchema?.exists ? itemSchema : items.exists ? items : schema
  const isText =
    row === schema &&
    kindsOf(reader.document, row).some((kind) => kind === 'string' || kind === 'binary')
  return { kind: 'stream', item: isText ? UNKNOWN : reader.typeOf(row) }
}

/** An error reply is always read by its content type. */
function errorProperty(reader: TypeReader, reply: Reply): Property & { format: string } {
  const chosen = chooseReply(reader.document, reply)
  const property = {
    name: reply.status,
    isRequired: true,
    doc: { texts: [reply.node.get('description').text] },
  }
  if (chosen?.format === 'text') return { ...property, type: STRING, format: 'text' }
  if (chosen?.format !== 'json' && chosen?.format !== 'auto')
    return { ...property, type: UNKNOWN, format: 'any' }
  const { schema } = chosen.content
  return {
    ...property,
    type: reader.typeOf(schema),
    format: isStructured(kindsOf(reader.document, schema)) ? 'json' : 'any',
  }
}
