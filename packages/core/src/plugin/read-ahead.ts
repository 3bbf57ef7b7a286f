// Retries, circuits and spans end when `next` returns. A body that breaks after that is the caller's
// problem alone, so a plugin that lies further in than those reads it first.

import { whenAborted } from '../abort'
import { explainRead } from '../body'
import { BodyBuffer, type Bytes } from '../body-buffer'
import { recordOf } from '../call-record'
import { headOf, isMock } from '../platform/mocks'
import { canStream } from '../platform/polyfills'
import { rebuildResponse } from '../rebuild'
import type { KitRequest } from '../request'
import { hasBody } from '../semantics'
import { streamFrom } from './stream'

/** A reply whose body broke in {@link readAhead}. */
export interface BrokenReply {
  /** What the attempt failed with. */
  error: unknown
  /** Its body is the bytes that arrived, and then the error. */
  response: Response
  /** Reads a mended response ahead, as this one would have been. */
  readAhead(mended: Response): Promise<Response>
}

// A registered symbol, so that the ESM and CJS copies of this module find the same listener.
const ON_BROKEN: unique symbol = Symbol.for('kit.broken')
type Listened = KitRequest & { [ON_BROKEN]?: (reply: BrokenReply) => void }

/** A copy of a request that tells `listener` of each body that breaks while it is read ahead. */
export function whenBroken(
  request: KitRequest,
  listener: (reply: BrokenReply) => void,
): KitRequest {
  return { ...request, [ON_BROKEN]: listener } as Listened
}

/**
 * Reads the body of a 2xx response, so that a cut or a stall fails the attempt with a transient
 * error. A body of more than `maxBytes` goes on as a stream. With any other status, the status is
 * the news, and the response is returned as it is.
 *
 * @param withBytes Makes the response for a whole body. Default: `rebuildResponse`.
 */
export async function readAhead(
  request: KitRequest,
  response: Response,
  maxBytes: number,
  withBytes: (response: Response, bytes: Bytes) => Response = rebuildResponse,
): Promise<Response> {
  // A mock, or a runtime without streams, has the whole body by the time that it answers.
  const canBreak = hasBody(request, response) && !isMock(response) && canStream(response)
  if (!(response.ok && canBreak) || request.resumedAt) return response

  const buffer = new BodyBuffer(response)
  const record = recordOf(request)
  record.reading++
  // An abort frees the plugins further out, even if the handler ignores the signal.
  const unsubscribe = whenAborted(request.signal, (reason) => buffer.cancel(reason))
  try {
    const bytes = await buffer.fill(maxBytes)
    return bytes ? withBytes(response, bytes) : rebuildResponse(response, streamFrom(buffer))
  } catch (cause) {
    const error = explainRead(request, cause)
    const { [ON_BROKEN]: listener, ...unheard } = request as Listened
    // The head alone, since the response's timeouts have applied already.
    const head = { ...headOf(response), type: response.type }
    listener?.({
      error,
      response: rebuildResponse(head, streamFrom(buffer)),
      readAhead: (mended) => readAhead(unheard, mended, maxBytes, withBytes),
    })
    throw error
  } finally {
    unsubscribe()
    record.reading--
  }
}
