// The connections of one route, and the exchanges that wait for one of them.

import { AsyncResource } from 'node:async_hooks'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import type { Connection, ConnectionEvents } from './connection'
import type { Dial, Route } from './dial'
import { unavailable } from './errors'
import type { Carrier, Exchange } from './exchange'
import { Http1Connection } from './http1'
import { Http2Connection } from './http2'

export interface PoolSettings {
  dial: Dial
  connections: number
  http2: boolean
}

const MAX_WAITING = 10_000
/** How long a body may lie unread while a request, or `close`, waits for its connection. */
const UNREAD_MS = 1000

export class Pool implements ConnectionEvents, Carrier {
  readonly route: Route
  private readonly settings: PoolSettings
  private readonly onEmpty: () => void
  private readonly open = new Set<Connection>()
  /** The open connections that do not count toward the limit. See {@link setAsideIdle}. */
  private readonly setAside = new Set<Connection>()
  /** The open connections that last had room. The newest is used first, so that spare ones expire. */
  private readonly ready: Connection[] = []
  /** Each with its caller's async context, in which tracing libraries must see it sent. */
  private readonly waiting = new Map<Exchange, AsyncResource>()
  private dialling = 0
  /** Whether the next connection may speak HTTP/2, and so serve everyone who waits. */
  private mayMultiplex: boolean
  private isClosing = false
  private sweeper: NodeJS.Timeout | undefined

  /** `onEmpty` is called when no connection and no exchange is left. */
  constructor(route: Route, settings: PoolSettings, onEmpty: () => void) {
    this.route = route
    this.settings = settings
    this.onEmpty = onEmpty
    this.mayMultiplex = settings.http2 && route.origin.protocol === 'https:'
  }

  send(exchange: Exchange): void {
    const connection = this.waiting.size ? undefined : this.findRoom()
    if (connection) this.sendOn(connection, exchange)
    else if (this.waiting.size < MAX_WAITING) this.enqueue(exchange)
    else exchange.abort(unavailable(`${MAX_WAITING} requests are already waiting for a connection`))
  }

  /** Lets the exchanges finish, and keeps no connection after them. */
  close(): void {
    this.isClosing = true
    for (const connection of this.open) connection.retire()
    this.advance()
  }

  onFree(connection: Connection): void {
    if (connection.hasRoom && this.ready.at(-1) !== connection) this.markReady(connection)
    if (this.waiting.size) this.advance()
  }

  onClose(connection: Connection): void {
    this.open.delete(connection)
    this.setAside.delete(connection)
    const index = this.ready.indexOf(connection)
    if (index >= 0) this.ready.splice(index, 1)
    this.advance()
  }

  onUnsent(exchange: Exchange): void {
    this.enqueue(exchange)
  }

  /** Takes back an exchange that is still waiting. */
  drop(exchange: Exchange): void {
    this.waiting.delete(exchange)
    this.advance()
  }

  private enqueue(exchange: Exchange): void {
    exchange.carrier = this
    this.waiting.set(exchange, new AsyncResource('kit.request'))
    this.advance()
  }

  private markReady(connection: Connection): void {
    // Only a connection that carries many exchanges can be on the list already.
    if (connection instanceof Http1Connection || !this.ready.includes(connection))
      this.ready.push(connection)
  }

  private findRoom(): Connection | undefined {
    let connection = this.ready.pop()
    while (connection && !connection.hasRoom) connection = this.ready.pop()
    return connection
  }

  private sendOn(connection: Connection, exchange: Exchange): void {
    connection.send(exchange)
    if (this.isClosing) connection.retire()
    else if (connection.hasRoom) this.markReady(connection)
  }

  /** Serves those who wait, in order, as far as the connections allow. */
  private advance(): void {
    for (const [exchange, context] of this.waiting) {
      const connection = this.findRoom()
      if (!connection && !this.mayDial()) break
      this.waiting.delete(exchange)
      context.runInAsyncScope(() =>
        connection ? this.sendOn(connection, exchange) : this.dialFor(exchange),
      )
    }
    const isEmpty = !this.open.size && !this.dialling
    if (!isEmpty && (this.waiting.size || this.isClosing)) {
      this.sweeper ??= setInterval(() => this.sweep(), UNREAD_MS / 4)
      return
    }
    clearInterval(this.sweeper)
    this.sweeper = undefined
    if (isEmpty) this.onEmpty()
  }

  private mayDial(): boolean {
    const counted = this.open.size - this.setAside.size + this.dialling
    return counted < this.settings.connections && !(this.mayMultiplex && this.dialling)
  }

  private async dialFor(exchange: Exchange): Promise<void> {
    const controller = new AbortController()
    exchange.carrier = { drop: () => controller.abort() }
    this.dialling++
    try {
      const socket = await this.settings.dial(this.route, controller.signal, exchange.timings)
      if (controller.signal.aborted) socket.destroy()
      else this.sendOn(this.adopt(socket), exchange)
    } catch (error) {
      // Those who waited for this connection now try side by side, and not one after another.
      if (!controller.signal.aborted) this.mayMultiplex = false
      exchange.onError(error)
    }
    this.dialling--
    this.advance()
  }

  private adopt(socket: Socket): Connection {
    this.mayMultiplex = (socket as TLSSocket).alpnProtocol === 'h2'
    const Kind = this.mayMultiplex ? Http2Connection : Http1Connection
    const connection = new Kind(socket, this.route.origin, this)
    this.open.add(connection)
    return connection
  }

  private sweep(): void {
    if (this.waiting.size) this.setAsideIdle()
    else if (this.isClosing) this.endUnread()
    this.advance()
  }

  /**
   * A body that nobody reads holds its connection until it is collected, which may be never. Its
   * caller may even be waiting for the requests behind it. So such a connection stops counting toward
   * the limit, and is not used again.
   */
  private setAsideIdle(): void {
    for (const connection of this.open) {
      if (connection.hasRoom || !connection.exchanges().every(isIdle)) continue
      this.setAside.add(connection)
      connection.retire()
    }
  }

  /** `close` waits for a reader, however slow, and not for a body that has never had one. */
  private endUnread(): void {
    const exchanges = [...this.open].flatMap((connection) => connection.exchanges())
    const unread = exchanges.filter(({ body }) => !body?.hasReader)
    for (const exchange of unread.filter(isIdle))
      exchange.abort(unavailable('The handler was closed before the body was read'))
    // A reader that has given up must not keep Node running.
    if (unread.length || this.dialling) this.sweeper?.ref()
    else this.sweeper?.unref()
  }
}

function isIdle({ body }: Exchange): boolean {
  return !!body && body.idleFor() >= UNREAD_MS
}
