// A body is a web stream, node-fetch's Node stream or, in React Native, no stream at all. These
// functions treat the three alike.

import { ignore } from '../abort'
import { isMock, readMock } from './mocks'
import { destroyNodeStream, type NodeStream } from './node-stream'
import { unwrap } from './sveltekit'

/** Reads a body piece by piece. */
export interface BodyReader {
  /** The next chunk, or `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>
  /** Stops reading and frees the connection. */
  cancel(): void
}

// A registered symbol, so that the ESM and CJS copies of this module find the same bytes.
export const REFILL: unique symbol = Symbol.for('kit.refill')

/** The body of a response that has been read, kept in memory for one more read. */
export interface Refill {
  /** Gives up the bytes, to a reader that needs no stream. */
  take(): Uint8Array<ArrayBuffer> | undefined
  /** A real response with the bytes, for all other readers. There is none once they are taken. */
  standIn(): Response | undefined
  readonly isUsed: boolean
}

export type Refilled = Response & { [REFILL]?: Refill }

/**
 * Takes over the body of a response from any fetch handler. Reading it counts as streaming, so only
 * an `idle` timeout applies.
 */
export function openBody(response: Response): BodyReader {
  const held = (response as Refilled)[REFILL]?.take()
  if (held) {
    const chunks = held.length ? [held] : []
    return { read: async () => chunks.pop(), cancel: ignore }
  }
  // A mock's `body` may be anything, and its reader may have only `read`.
  const body: ReadableStream<Uint8Array> | NodeStream = Object(response.body)
  if ('getReader' in body) {
    const reader = body.getReader()
    return {
      read: async () => (await reader.read()).value,
      cancel: () => void reader.cancel?.()?.catch(ignore),
    }
  }
  if (Symbol.asyncIterator in body) {
    const chunks = body[Symbol.asyncIterator]()
    return { read: async () => (await chunks.next()).value, cancel: () => release(response) }
  }
  let done = false
  return {
    async read() {
      if (done) return
      done = true
      if (isMock(response)) return readMock(response)
      if (response.body !== null) return new Uint8Array(await response.arrayBuffer())
      // SvelteKit copies an empty reply into the page only if it is read, and soundly only as text.
      await response.text()
    },
    cancel: () => release(response),
  }
}

/** Frees the connection of a response that nobody will read. */
export function release(response: Response | undefined): void {
  const body = response && unwrap(response).body
  // Not awaited: under Next and MSW it may never settle.
  body?.cancel?.()?.catch(ignore)
  destroyNodeStream(body as Partial<NodeStream>)
}

/** Whether a body can be sent twice. A stream cannot, and copying it would hold it in memory. */
export function isReplayable(body: unknown): boolean {
  const stream = Object(body)
  return typeof (stream.getReader ?? stream[Symbol.asyncIterator] ?? stream.pipe) !== 'function'
}

/** The tag finds another library's FormData, and `instanceof` finds React Native's. */
export function isFormData(body: unknown): boolean {
  return body instanceof FormData || Object(body)[Symbol.toStringTag] === 'FormData'
}
