// HTTP/1.1 is spoken by one undici `Client` for each socket. undici's own pools cannot take back a
// request that is waiting or connecting, so the sockets come from ours.

/// <reference path="./undici.d.ts" />
import type { Socket } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { abortable } from '@kit/core'
import Client from 'undici/lib/dispatcher/client.js'
import { addressOf } from './address'
import type { Connection, ConnectionEvents } from './connection'
import { readPastFailedWrites } from './early-reply'
import { ignore } from './errors'
import type { Carrier, Exchange } from './exchange'
import type { ProxyServer } from './proxy'

type Dispatch = Parameters<Client['dispatch']>

export class Http1Connection implements Connection, Carrier {
  private readonly socket: Socket
  private readonly client: Client
  private readonly events: ConnectionEvents
  private exchange: Exchange | undefined
  private isUsed = false
  private isRetired = false
  /** Pending just after the first reply. See {@link finish}. */
  private probation: Promise<void> | undefined

  constructor(socket: Socket, origin: URL, events: ConnectionEvents) {
    this.socket = socket
    readPastFailedWrites(socket)
    this.events = events
    this.client = clientOn(socket, origin, () => this.giveBack())
    socket.once('close', () => events.onClose(this))
  }

  get hasRoom(): boolean {
    return !this.exchange && !this.socket.destroyed
  }

  exchanges(): Exchange[] {
    return this.exchange ? [this.exchange] : []
  }

  send(exchange: Exchange): void {
    this.exchange = exchange
    exchange.carrier = this
    if (this.probation) this.probation.then(() => exchange.isOver || this.dispatch(exchange))
    else this.dispatch(exchange)
  }

  private dispatch(exchange: Exchange): void {
    const { method, path, headers, body } = exchange.message
    // Without a fixed `servername`, undici would drop the socket when the Host header changes.
    const options = { method, path, headers, body: body?.open(), servername: '-' }
    this.client.dispatch(options as Dispatch[0], exchange)
  }

  retire(): void {
    this.isRetired = true
    if (!this.exchange) this.drop()
  }

  finish(): void {
    this.exchange = undefined
    // Some servers close after each reply without saying so. The next request would be lost, so it
    // waits until the sockets have been polled once more.
    if (!this.isUsed) this.probation = this.awaitPoll()
    this.isUsed = true
    // Not while undici is parsing, since it has yet to close a socket that cannot be used again.
    soon(() => (this.isRetired ? this.drop() : this.events.onFree(this)))
  }

  drop(): void {
    this.exchange = undefined
    this.client.destroy(ignore)
    this.socket.destroy()
  }

  private async awaitPoll(): Promise<void> {
    await nextTurn()
    await nextTurn()
    this.probation = undefined
  }

  /** The socket closed before undici had written the request. */
  private giveBack(): void {
    const { exchange } = this
    // A server that closes every new connection would keep an exchange going round for ever.
    if (!exchange || !this.isUsed || exchange.isSent) return
    this.exchange = undefined
    exchange.unsend()
    this.client.destroy(ignore)
    this.events.onUnsent(exchange)
  }
}

/** Not `queueMicrotask`, which Jest's fake timers stop. */
function soon(task: () => void): void {
  Promise.resolve().then(task)
}

/** A client that has `socket` and will get no other. `onClosed` is called when it asks for one. */
function clientOn(socket: Socket, origin: URL, onClosed: () => void = ignore): Client {
  let isTaken = false
  return new Client(origin, {
    // Zero turns off undici's limits of 300 seconds.
    headersTimeout: 0,
    bodyTimeout: 0,
    // undici stalls if it is answered at once.
    connect: (_, callback) =>
      soon(() => {
        const wasTaken = isTaken
        isTaken = true
        if (!wasTaken) return callback(null, socket)
        onClosed()
        callback(new Error('other side closed', { cause: socket.errored }), null)
      }),
  })
}

/** Asks the proxy at the other end of `socket` to pass its bytes on to `target`. */
export async function openTunnel(
  socket: Socket,
  target: URL,
  proxy: ProxyServer,
  signal: AbortSignal,
): Promise<void> {
  const path = `${target.hostname}:${addressOf(target).port}`
  const request = { method: 'CONNECT', path, headers: ['host', path, ...proxy.headers] }
  const client = clientOn(socket, proxy.url)
  try {
    const status = await abortable(
      signal,
      () =>
        new Promise<number>((onUpgrade, onError) => {
          client.dispatch(request, { onConnect: ignore, onUpgrade, onError })
        }),
    )
    if (status < 200 || status > 299)
      throw new Error(`The proxy refused the tunnel with status ${status}`)
  } catch (error) {
    // `syscall` tells `failover` that the request itself has not left.
    throw Object.assign(error as Error, { syscall: 'connect' })
  } finally {
    client.destroy(ignore)
  }
}
