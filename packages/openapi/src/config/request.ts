// Writes one operation as a request of a config.
import type { Document } from '../document/document'
import { excerpt } from '../document/problems'
import { chooseBody, hasFile } from '../operations/body'
import type { Operation, Parameter } from '../operations/model'
import { chooseReply, type ReplyFormat, splitReplies } from '../operations/replies'
import { ownServerOf } from '../operations/servers'
import { NamePool } from '../output/identifiers'
import { kindsOf, partsOf } from '../types/schemas'
import { isLiteral } from './literal'

export interface RequestConfig {
  description?: string | undefined
  method?: string | undefined
  path: string
  headers: Record<string, string>
  params: Record<string, string>
  [setting: string]: unknown
}

const PARSERS: Partial<Record<ReplyFormat, string>> = {
  json: 'json',
  ndjson: 'ndjson',
  text: 'text',
  events: 'stream',
  blob: 'stream',
}
const FLAGS: Record<string, (name: string) => string> = {
  query: (name) => `-p ${name}=…`,
  header: (name) => `-H ${name}:…`,
  cookie: (name) => `-H cookie:${name}=…`,
}

export function toRequest(document: Document, operation: Operation): RequestConfig {
  const { node, method, parameters, body } = operation
  const { path, placeholders } = toPath(operation)
  const inner = placeholders.filter((name) => !new RegExp(`^[^?]*/:${name}\\b`).test(path))
  const needs = placeholders.map((name) => `-P ${name}=…`)
  const headers: RequestConfig['headers'] = Object.create(null)
  const params: RequestConfig['params'] = Object.create(null)
  for (const parameter of parameters.filter(
    ({ isRequired, location }) => isRequired && location !== 'path',
  )) {
    const { name, location } = parameter
    const value = location === 'cookie' ? undefined : onlyValueOf(document, parameter)
    if (value === undefined) needs.push(FLAGS[location]?.(name) ?? name)
    else (location === 'query' ? params : headers)[name] = value
  }

  const sent = body && chooseBody(document, body)
  const isForm = sent?.format === 'form' || sent?.format === 'multipart'
  if (sent && isForm && hasFile(document, sent.content))
    body.node.warn('A config cannot send a file in a form')
  else if (isForm && !sent.content.fields && sent.content.styles?.some(([, { style }]) => style))
    body?.node.warn(
      "A config does not follow a form's encoding, so check how its lists and objects are sent",
    )
  if (body?.isRequired) needs.push('--body …')
  if (
    sent?.contentType &&
    sent.contentType !== 'application/json' &&
    !isForm &&
    isLiteral(sent.contentType)
  )
    headers['content-type'] = sent.contentType

  const replies = splitReplies(operation).successes.flatMap(
    (reply) => chooseReply(document, reply) ?? [],
  )
  const [format, ...others] = new Set(replies.map((reply) => reply.format))
  const accept = [...new Set(replies.flatMap((reply) => reply.accept))].join(', ')
  if (accept && accept !== 'application/json' && isLiteral(accept)) headers.accept = accept

  if (format === 'events' || format === 'blob') needs.push('--format raw')

  const server = ownServerOf(document, operation)
  const isElsewhere = server?.startsWith('http') && isLiteral(server)
  if (server)
    node.warn(
      `${operation.name} has a server of its own, ${excerpt(server)}. Check its path and auth`,
    )
  const summary = node
    .get('summary')
    .text?.replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '')
    .slice(0, 200)
  return {
    description:
      [summary, needs.length && `Needs ${needs.join(' ')}`].filter(Boolean).join('. ') || undefined,
    method: method === 'GET' ? undefined : method,
    path: isElsewhere ? server + path : path,
    // A config would send one inside a segment as it stands, where an empty value is refused.
    pathParams: inner.length ? Object.fromEntries(inner.map((name) => [name, ''])) : undefined,
    headers,
    params,
    arrayFormat: arrayFormatOf(document, [...parameters, ...(sent?.content.fields ?? [])]),
    bodyFormat: isForm ? sent.format : undefined,
    parse: format && !others.length ? PARSERS[format] : undefined,
  }
}

/** A config's placeholder is a colon and a plain name, so any other colon or name is disguised. */
function toPath({ path: template, parameters }: Operation): {
  path: string
  placeholders: string[]
} {
  const pool = new NamePool()
  const names = new Map<string, string>()
  for (const { name, location, style, node } of parameters) {
    if (location !== 'path') continue
    names.set(name, pool.take(name.replace(/\W/g, '_').replace(/^(?=\d)|^__proto__$/, '_$&')))
    if (style.style || style.allowReserved)
      node.warn('A config writes a path parameter as one plain segment')
  }
  const encode = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`
  const path = template
    .split(/(\{[^{}]+\})/)
    .map((piece, index) => {
      if (index % 2) return `:${names.get(piece.slice(1, -1))}`
      const literal = piece.replace(
        /(\/?):([a-z_]\w*)|[{}]/gi,
        (match, slash?: string, name?: string) => {
          if (!name) return encode(match)
          return slash || pool.has(name) ? match.replace(':', encode) : match
        },
      )
      return index ? literal.replace(/^\w/, encode) : literal
    })
    .join('')
  return { path, placeholders: [...names.values()] }
}

/** The value of a required parameter, where the document leaves no choice or gives a default. */
function onlyValueOf(document: Document, { schema }: Parameter): string | undefined {
  const values = partsOf(document, schema).map((part) => {
    const [only, other] = part.get('enum').texts()
    return (
      part.get('const').text ?? part.get('default').text ?? (other === undefined ? only : undefined)
    )
  })
  return values.find((value) => value && isLiteral(value) && /^[ -~]+$/.test(value))
}

/** A config has one format for all the lists of a request. */
function arrayFormatOf(document: Document, parameters: Parameter[]): string | undefined {
  const lists = parameters.filter(
    ({ location, schema, style }) =>
      (location === 'query' || location === 'formData') &&
      !style.contentType &&
      kindsOf(document, schema).includes('array'),
  )
  const formatOf = ({ style: { style, explode } }: Parameter): string | undefined => {
    if (style === 'deepObject') return 'brackets'
    return (explode ?? !style) ? 'repeat' : style ? undefined : 'comma'
  }
  const format = lists.map(formatOf).find(Boolean) ?? 'repeat'
  for (const list of lists)
    if (formatOf(list) !== format)
      list.node.warn('A config cannot write this list in its style, so pass it as one text')
  return format === 'repeat' ? undefined : format
}
