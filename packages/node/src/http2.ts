// HTTP/2 is spoken by `node:http2`. undici 7 sends one POST at a time, and when a server says GOAWAY,
// as nginx does after a thousand requests, it cuts the requests in flight and sends some again.

import {
  type ClientHttp2Session,
  type ClientHttp2Stream,
  connect,
  constants,
  type IncomingHttpHeaders,
  type OutgoingHttpHeaders,
} from 'node:http2'
import type { Socket } from 'node:net'
import type { Connection, ConnectionEvents } from './connection'
import { ignore } from './errors'
import type { Carrier, Exchange, Message } from './exchange'

/** The most streams on a connection, or fewer if the server says so. */
const MAX_STREAMS = 100
/** The bytes that a server may send on one stream before any of them is read. */
const STREAM_WINDOW = 256 * 1024
const IDLE_MS = 60_000

export class Http2Connection implements Connection, Carrier {
  private readonly session: ClientHttp2Session
  private readonly socket: Socket
  private readonly origin: URL
  private readonly events: ConnectionEvents
  /** Each exchange's stream, and the count of `answers` when it was sent. */
  private readonly streams = new Map<Exchange, { stream: ClientHttp2Stream; answers: number }>()
  /** The streams that keep Node running. One that is paused for want of a reader does not. */
  private readonly active = new Set<ClientHttp2Stream>()
  private answers = 0
  private isRetired = false
  /** The server took some requests and then said GOAWAY, so the next connection will take some too. */
  private hasServedItsShare = false
  private idleTimer: NodeJS.Timeout | undefined

  constructor(socket: Socket, origin: URL, events: ConnectionEvents) {
    this.socket = socket
    this.origin = origin
    this.events = events
    this.session = connect(origin, {
      createConnection: () => socket,
      settings: { enablePush: false, initialWindowSize: STREAM_WINDOW },
      // In megabytes. Past the default of 10, one large upload would fail the streams beside it.
      maxSessionMemory: 2 ** 20,
    })
    this.session.on('error', ignore).on('goaway', (_code, lastStream) => {
      this.hasServedItsShare ||= lastStream > 0
      this.retire()
    })
    this.session.once('connect', () => {
      if (!this.session.destroyed) this.session.setLocalWindowSize(MAX_STREAMS * STREAM_WINDOW)
    })
    socket.once('close', () => {
      clearTimeout(this.idleTimer)
      events.onClose(this)
    })
  }

  get hasRoom(): boolean {
    const { closed, destroyed } = this.session
    if (this.isRetired || closed || destroyed) return false
    const allowed = this.session.remoteSettings.maxConcurrentStreams || MAX_STREAMS
    return this.streams.size < Math.min(allowed, MAX_STREAMS)
  }

  exchanges(): Exchange[] {
    return [...this.streams.keys()]
  }

  send(exchange: Exchange): void {
    const { message } = exchange
    exchange.carrier = this
    let stream: ClientHttp2Stream
    try {
      stream = this.session.request(headersOf(message, this.origin), { endStream: !message.body })
    } catch (error) {
      exchange.onError(error)
      return
    }
    clearTimeout(this.idleTimer)
    this.streams.set(exchange, { stream, answers: this.answers })
    this.setActive(stream, true)
    exchange.onConnect()
    this.receive(stream, exchange)
    if (message.body) upload(stream, message.body.open()).catch((error) => exchange.onError(error))
  }

  retire(): void {
    this.isRetired = true
    if (this.streams.size) return
    this.session.destroy()
    // A peer that has stalled would never confirm the end.
    this.socket.destroy()
  }

  finish(exchange: Exchange): void {
    const stream = this.streams.get(exchange)?.stream
    this.streams.delete(exchange)
    if (stream) {
      this.setActive(stream, false)
      cancel(stream)
    }
    if (this.isRetired) this.retire()
    else if (!this.streams.size) {
      clearTimeout(this.idleTimer)
      this.idleTimer = setTimeout(() => this.retire(), IDLE_MS).unref()
    }
    this.events.onFree(this)
  }

  drop(exchange: Exchange): void {
    // Nothing has been answered since this was sent. If the connection is dead, a retry must not use it.
    if (this.streams.get(exchange)?.answers === this.answers) this.isRetired = true
    this.finish(exchange)
  }

  private setActive(stream: ClientHttp2Stream, isActive: boolean): void {
    if (isActive) this.active.add(stream)
    else this.active.delete(stream)
    if (this.active.size) this.socket.ref()
    else this.socket.unref()
  }

  private receive(stream: ClientHttp2Stream, exchange: Exchange): void {
    let missing: number | undefined
    const fail = (error: unknown): void => {
      // A refused exchange may have a newer stream by now.
      if (this.streams.get(exchange)?.stream !== stream) return
      const isRefused = stream.rstCode === constants.NGHTTP2_REFUSED_STREAM
      if (isRefused && exchange.mayResend) {
        this.finish(exchange)
        exchange.unsend(!this.hasServedItsShare)
        this.events.onUnsent(exchange)
      } else exchange.onError(error)
    }
    const cut = (): void =>
      fail(Object.assign(new Error('other side closed'), { code: 'ECONNRESET' }))

    stream.on('response', (headers) => {
      this.answers++
      missing = Number(headers['content-length'] ?? 0)
      const resume = (): void => this.setActive(stream.resume(), true)
      exchange.onHead(headers[':status'] ?? 0, '', listOf(headers), resume)
    })
    stream.on('data', (chunk: Buffer) => {
      missing = (missing ?? 0) - chunk.length
      if (!exchange.onData(chunk)) this.setActive(stream.pause(), false)
    })
    // A stream that was reset, or whose socket closed, ends too.
    stream.on('end', () => {
      const isWhole = missing !== undefined && (missing <= 0 || !exchange.expectsBody)
      if (isWhole && !stream.rstCode) exchange.onComplete()
      else if (!stream.destroyed) cut()
    })
    stream.on('error', fail).on('close', cut)
  }
}

function headersOf({ method, path, headers }: Message, origin: URL): OutgoingHttpHeaders {
  const fields: OutgoingHttpHeaders = Object.create(null)
  Object.assign(fields, { ':method': method, ':path': path, ':authority': origin.host })
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index] as string
    if (!/^(proxy-)?connection$/.test(name))
      fields[name === 'host' ? ':authority' : name] = headers[index + 1]
  }
  return fields
}

function listOf(headers: IncomingHttpHeaders): string[] {
  return Object.entries(headers).flatMap(([name, values = []]) =>
    name.startsWith(':') ? [] : [values].flat().flatMap((value) => [name, value]),
  )
}

async function upload(
  stream: ClientHttp2Stream,
  body: Uint8Array | AsyncIterable<Uint8Array>,
): Promise<void> {
  for await (const chunk of ArrayBuffer.isView(body) ? [body] : body) {
    if (!stream.writable) return
    await new Promise((written) => stream.write(chunk, written))
  }
  stream.end()
}

/** Ends whatever is left of a stream. */
function cancel(stream: ClientHttp2Stream): void {
  // `close` would end an unfinished upload as if it were whole.
  if (!stream.writableFinished) stream.destroy(new Error('The upload was stopped'))
  else if (!stream.readableEnded) {
    stream.close(constants.NGHTTP2_CANCEL)
    stream.destroy()
  }
}
