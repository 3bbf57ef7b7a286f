// One request and its reply, from the wait for a connection to the last byte. The methods that begin
// with "on" are those that undici calls on a dispatch handler. HTTP/2 calls the same ones.

import { whenAborted } from '@kit/core'
import type { Timings } from '@kit/core/plugin'
import { decodeInto } from './decode'
import { fetchFailed, ignore, terminated } from './errors'
import { type BodySource, type ChunkSink, IncomingBody } from './incoming-body'
import { isPassedOver } from './redirect'
import type { OutgoingRequest } from './request'
import type { RequestBody } from './request-body'

/** A request as it goes on the wire. */
export interface Message {
  method: string
  path: string
  /** Names in lower case, each followed by its value. */
  headers: string[]
  body: RequestBody | undefined
}

export interface Reply {
  status: number
  statusText: string
  /** Names in lower case, each followed by its value. */
  headers: string[]
  body: IncomingBody | undefined
}

/** Whatever holds an exchange now: the queue, a socket that is connecting, or a connection. */
export interface Carrier {
  /** The reply has arrived whole. */
  finish?(exchange: Exchange): void
  /** The exchange has failed, or is no longer wanted. */
  drop(exchange: Exchange): void
  /** The server wants no further request on this connection. */
  retire?(): void
}

const NO_BODY = [204, 205, 304]
const MISDIRECTED = 421
const MAX_REFUSALS = 3

export class Exchange implements BodySource {
  readonly message: Message
  readonly reply: Promise<Reply>
  readonly timings: Timings | undefined
  carrier: Carrier | undefined
  /** Whether any of the request may have been written. */
  isSent = false
  isOver = false
  expectsBody = false
  /** The reply's body, once its headers have arrived. */
  body: IncomingBody | undefined
  private readonly signal: AbortSignal | undefined
  private readonly init: RequestInit
  private resolve: (reply: Reply) => void = ignore
  private reject: (reason: unknown) => void = ignore
  private unsubscribe: () => void = ignore
  private resumeWire: () => void = ignore
  /** Where chunks from the wire go: the body, or a decoder in front of it. */
  private sink: ChunkSink | undefined
  private sentAt = 0
  private refusals = 0

  constructor(message: Message, { signal, timings, init }: OutgoingRequest) {
    this.message = message
    this.signal = signal
    this.init = init
    this.timings = timings
    this.reply = new Promise((resolve, reject) => {
      this.resolve = resolve
      this.reject = reject
    })
    this.unsubscribe = whenAborted(signal, (reason) => this.abort(reason))
  }

  /** Whether it may be sent again, if the server says that it did nothing with it. */
  get mayResend(): boolean {
    return !this.body && this.refusals < MAX_REFUSALS && this.message.body?.isReplayable !== false
  }

  /**
   * Takes it back from its connection, whose errors then no longer concern it.
   *
   * @param isRefusal The server turned it away, and served no other request in its place.
   */
  unsend(isRefusal = false): void {
    this.carrier = undefined
    if (isRefusal) this.refusals++
    this.isSent = false
  }

  /** Ends the exchange. The wait for its headers, or else its body, fails with `reason`. */
  abort(reason: unknown): void {
    this.reject(reason)
    this.body?.fail(reason)
    this.sink?.fail(reason)
    this.release()
    this.leave()?.drop(this)
  }

  resume(): void {
    if (!this.isOver) this.resumeWire()
  }

  release(): void {
    this.unsubscribe()
    this.unsubscribe = ignore
  }

  onConnect(): void {
    this.isSent = true
    if (this.timings) this.sentAt = performance.now()
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean {
    if (status < 200) return true
    const headers: string[] = []
    for (let index = 0; index < raw.length; index += 2) {
      const name = (raw[index] as Buffer).toString('latin1').toLowerCase()
      headers.push(name, (raw[index + 1] as Buffer).toString('latin1'))
    }
    this.onHead(status, statusText, headers, resume)
    return true
  }

  onHead(status: number, statusText: string, headers: string[], resume: () => void): void {
    if (this.isOver) return
    const { timings } = this
    if (timings) timings.firstByte = (timings.firstByte ?? 0) + performance.now() - this.sentAt
    if (status === MISDIRECTED) this.carrier?.retire?.()
    this.resumeWire = resume
    this.expectsBody = this.message.method !== 'HEAD' && !NO_BODY.includes(status)
    const body = new IncomingBody(this, this.signal)
    this.body = body
    const isWanted = this.expectsBody && !isPassedOver(this.init, status, headers)
    this.sink = isWanted ? decodeInto(body, headers) : body
    this.resolve({ status, statusText, headers, body: this.expectsBody ? body : undefined })
    this.resolve = this.reject = ignore
    // A 205 may have a body all the same, and nobody could read it or cancel it.
    if (!this.expectsBody) setImmediate(() => body.cancel())
  }

  onData(chunk: Buffer): boolean {
    return this.isOver || (this.sink as ChunkSink).push(chunk)
  }

  onComplete(): void {
    if (this.isOver) return
    this.leave()?.finish?.(this)
    this.sink?.end()
  }

  onError(error: unknown): void {
    // With no carrier it is between two connections, and the error is that of the one it has left.
    if (this.isOver || !this.carrier) return
    if (!this.sink) return void this.abort(fetchFailed(error))
    this.leave()?.drop(this)
    this.sink.cut(terminated(error))
  }

  /** Gives the carrier once, and stops an upload that is still going on. */
  private leave(): Carrier | undefined {
    if (this.isOver) return
    this.isOver = true
    this.message.body?.stop()
    return this.carrier
  }
}
