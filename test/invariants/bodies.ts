// Response bodies that arrive in chunks on the fake clock, and may break or never end.
import { PassThrough } from 'node:stream'

/** How long a stalled body takes to break, as a real connection would in the end. */
const STALL = 3000
/** Where an endless body gives up, so that a plugin which swallows it cannot hang the suite. */
export const MAX_FEED_CHUNKS = 40

/** How undici reports a body that is cut. The last two are for a connection that was to close. */
const CUTS = ['SocketError', 'ResponseContentLengthMismatchError', 'HTTPParserError']

const encoder = new TextEncoder()

/** The error of a body that the server broke off. */
class BrokenBody extends TypeError {
  name = 'BrokenBody'
  message = 'The server broke off the body'
}

/** node-fetch wraps the error in one that quotes the message, and nodeHandler sees a socket close. */
export const isBrokenBody = (error) =>
  error instanceof BrokenBody ||
  (error?.message === 'terminated' && CUTS.includes(error.cause?.name)) ||
  (error?.name === 'FetchError' && error.message.endsWith(new BrokenBody().message))

/** Returns the function that sends the next chunk to `output` when it is due, and calls `done`. */
export function chunksOf({ text, isEndless, reply, exchange }, connection, clock) {
  const size = Math.ceil(text.length / reply.chunks)
  const count = isEndless ? MAX_FEED_CHUNKS : reply.chunks

  function deliver(output) {
    const index = exchange.pulled++
    const isLast = index === count - 1
    if (isLast && (isEndless || reply.ending !== 'complete')) {
      connection.close()
      return output.error(new BrokenBody())
    }
    output.enqueue(encoder.encode(isEndless ? text : text.slice(index * size, (index + 1) * size)))
    if (!isLast) return
    connection.close()
    output.close()
  }

  return (output, done) => {
    const stalls = reply.ending === 'stall' && exchange.pulled === count - 1
    const wait = stalls ? STALL : reply.gap
    if (wait) connection.timer = clock.after(wait, () => done(deliver(output)))
    else done(deliver(output))
  }
}

/** A body as fetch gives it. Nothing is sent until it is asked for. */
export function webBodyOf(hop, connection, clock) {
  const sendChunk = chunksOf(hop, connection, clock)
  return new ReadableStream(
    {
      start(output) {
        connection.fail = (reason) => output.error(reason)
      },
      pull: (output) => new Promise((resolve) => sendChunk(output, resolve)),
      cancel: connection.close,
    },
    { highWaterMark: 0 },
  )
}

/** A body as node-fetch gives it: a Node stream, even if empty, that fills its buffer unasked. */
export function nodeBodyOf(hop, connection, clock) {
  // A body of one chunk fits in the buffer, and a longer one waits for its reader.
  const fits = hop.reply.chunks === 1 && !hop.isEndless
  const body = new PassThrough({ highWaterMark: fits ? 1024 : 1 })
  if (!hop.text) return body.end()
  const sendChunk = chunksOf(hop, connection, clock)
  const output = {
    enqueue: (chunk) => body.write(chunk),
    close: () => body.end(),
    error: (error) => body.destroy(error),
  }
  function pump() {
    if (!body.writable) return
    if (body.writableNeedDrain) body.once('drain', pump)
    else sendChunk(output, pump)
  }
  connection.fail = (error) => body.emit('error', error)
  // node-fetch feeds a body through `pipeline`, which does this until the last byte is written.
  const destroy = (error) => body.destroy(error)
  body.on('error', destroy).once('finish', () => body.off('error', destroy))
  body.once('close', connection.close)
  process.nextTick(pump)
  return body
}
