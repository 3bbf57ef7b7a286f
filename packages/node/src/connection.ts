import type { Exchange } from './exchange'

/** One socket that carries exchanges: one at a time in HTTP/1.1, and many at once in HTTP/2. */
export interface Connection {
  /** Whether it can take another exchange now. */
  readonly hasRoom: boolean
  /** The exchanges that it is carrying. */
  exchanges(): Exchange[]
  send(exchange: Exchange): void
  /** Takes no more exchanges, and closes once it has none. */
  retire(): void
}

/** How a connection tells its pool about itself. */
export interface ConnectionEvents {
  /** An exchange is over. */
  onFree(connection: Connection): void
  onClose(connection: Connection): void
  /** The server provably did not act on this exchange, so another connection may carry it. */
  onUnsent(exchange: Exchange): void
}
