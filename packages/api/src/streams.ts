import {
  BodyLimitError,
  type BodyReader,
  type KitRequest,
  openBody,
  readHeader,
  release,
} from '@kit/core'
import { createDecoder, explainRead } from '@kit/core/plugin'
import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { ParseError } from './errors'
import { TEXT } from './parse'
import { type Schema, validate } from './schema'
import type { Parser, ReadContext } from './settings'

/** One server-sent event. */
export interface ServerEvent {
  /** `'message'` unless the server named it. */
  event: string
  data: string
  /** The last ID that the server gave, which `reconnect` sends as `last-event-id`. */
  id: string | undefined
}

/**
 * For `parse`: gives each line of JSON as it arrives. Leaving the loop closes the connection.
 *
 * @example
 * const { data } = await api.get('/export', { parse: ndjson(RowSchema) })
 * for await (const row of data) save(row)
 */
export function ndjson<Row = unknown>(schema?: Schema<unknown, Row>): Parser<AsyncIterable<Row>> {
  async function* parse(
    ...[response, { request, maxBytes, jsonFormat = JSON }]: Parameters<Parser>
  ): AsyncIterable<Row> {
    let number = 0
    for await (const line of lines(request, response, maxBytes)) {
      number++
      if (!line.trim()) continue
      let row: unknown
      try {
        row = jsonFormat.parse(line)
      } catch (cause) {
        throw new ParseError(request, response, `JSON on line ${number}`, cause)
      }
      yield (schema ? await validate(request, 'response', schema, row) : row) as Row
    }
  }
  return Object.assign(parse, { accept: 'application/x-ndjson, */*' })
}

/**
 * For `parse`: gives each server-sent event as it arrives. Leaving the loop closes the connection.
 *
 * @example
 * const { data } = await api.post('/chat', { body, parse: events() })
 * for await (const { event, data: text } of data) show(event, text)
 */
export function events(): Parser<AsyncIterable<ServerEvent>> {
  const parse: Parser<AsyncIterable<ServerEvent>> = (response, context) =>
    readEvents(response, context, {})
  return Object.assign(parse, { accept: EVENT_STREAM })
}

/** The media type of server-sent events. */
export const EVENT_STREAM = 'text/event-stream'

/** What one reply has said beside its events. */
export interface StreamState {
  /** The ID in force after the last whole block that was read, with data or without. */
  id?: string | undefined
  /** The server's `retry`, in milliseconds. */
  retry?: number | undefined
  /** Whether the reply has given an event or a new ID. */
  hasAdvanced?: boolean
  /** Whether the reply ended in the middle of an event. */
  isUnfinished?: boolean
}

type Open = (response: Response, request: KitRequest) => BodyReader

/** Gives the events of a reply, and keeps `state` up to date as they are read. */
export async function* readEvents(
  response: Response,
  { request, maxBytes }: ReadContext,
  state: StreamState,
  open?: Open,
): AsyncIterable<ServerEvent> {
  // A JSON reply or a sign-in page holds no event, and would pass for an empty stream.
  const type = readHeader(response, 'content-type') ?? ''
  if (/json|html/i.test(type)) {
    release(response)
    throw new ParseError(request, response, 'server-sent events', `Its content type is ${type}`)
  }
  const blocks: EventSourceMessage[] = []
  let retry: number | undefined
  let overflowed = false
  const parser = createParser({
    maxBufferSize: maxBytes,
    onEvent: (block) => blocks.push(block),
    onRetry(ms) {
      retry = ms
    },
    onError({ type }) {
      overflowed ||= type === 'max-buffer-size-exceeded'
    },
  })
  const prepare = createPreparer()
  for await (const text of texts(request, response, createEventDecoder(), open)) {
    if (!text) continue
    parser.feed(prepare(text))
    state.retry = retry
    for (const { event = 'message', data, id = state.id } of blocks.splice(0)) {
      state.hasAdvanced ||= !!data || id !== state.id
      state.id = id
      // The data ends in the line that the preparer added.
      if (data.length - 1 > maxBytes) throw new BodyLimitError(request, response, maxBytes)
      if (data) yield { event, data: data.slice(0, -1), id }
    }
    if (overflowed) throw new BodyLimitError(request, response, maxBytes)
  }
  // A blank line makes the parser show what it still holds. The standard has that dropped.
  parser.feed(prepare('\n\n'))
  state.isUnfinished = blocks.some(({ event, data, id }) => event || data || id)
}

/** The standard has an event stream read as UTF-8, whatever its type says, with U+FFFD for what is not. */
function createEventDecoder(): ReturnType<typeof createDecoder> {
  if (!globalThis.TextDecoder) return createDecoder()
  const decoder = new TextDecoder()
  return (chunk) => decoder.decode(chunk, { stream: !!chunk })
}

/**
 * Makes up for two habits of the parser. It holds a final CR back in case LF follows, so lines are
 * made to end in LF. It forgets the ID of a block with no data, so each gains an empty data line.
 */
function createPreparer(): (text: string) => string {
  let last = ''
  return (text) => {
    const rest = last === '\r' ? text.replace(/^\n/, '') : text
    const lineEnd = /[\r\n]/.test(last) ? '\n' : ''
    last = text.slice(-1)
    const joined = lineEnd + rest.replace(/\r\n?/g, '\n')
    return joined.replace(/\n(?=\n)/g, '\ndata\n').slice(lineEnd.length)
  }
}

async function* lines(
  request: KitRequest,
  response: Response,
  limit: number,
): AsyncIterable<string> {
  let line = ''
  for await (const text of texts(
    request,
    response,
    createDecoder(readHeader(response, 'content-type')),
  )) {
    for (const [index, piece] of text.split('\n').entries()) {
      if (index) yield line
      line = index ? piece : line + piece
      if (line.length > limit) throw new BodyLimitError(request, response, limit)
    }
  }
  yield line
}

/** The body as text, in pieces that never split a character. */
async function* texts(
  request: KitRequest,
  response: Response,
  decode: ReturnType<typeof createDecoder>,
  open: Open = openBody,
): AsyncIterable<string> {
  const reader = open(response, request)
  try {
    for (;;) {
      const chunk = await reader.read().catch((error) => {
        throw explainRead(request, error)
      })
      let text: string
      try {
        text = decode(chunk)
      } catch (cause) {
        throw new ParseError(request, response, TEXT, cause)
      }
      yield text
      if (!chunk) return
    }
  } finally {
    reader.cancel()
  }
}
