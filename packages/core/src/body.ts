import { BodyBuffer } from './body-buffer'
import { KitError, NetworkError } from './errors'
import { REFILL, type Refilled } from './platform/bodies'
import type { KitRequest } from './request'

/** A body was longer than `maxBytes` once decoded. */
export class BodyLimitError extends KitError {
  static override readonly kitName: string = 'BodyLimitError'
  readonly maxBytes: number

  constructor(request: KitRequest, response: Response, maxBytes: number) {
    super(`Body is over the limit of ${maxBytes} bytes (maxBytes)`, request, { response })
    this.maxBytes = maxBytes
  }
}

/**
 * Reads a whole body under the call's timeouts. Past `maxBytes` it stops, frees the connection and
 * throws a `BodyLimitError`.
 */
export async function readBody(
  request: KitRequest,
  response: Response,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const buffer = new BodyBuffer(response)
  const bytes = (response as Refilled)[REFILL]?.take() ?? (await buffer.fill(maxBytes))
  if (bytes && bytes.length <= maxBytes) return bytes
  buffer.cancel()
  throw new BodyLimitError(request, response, maxBytes)
}

/** The error for a read of a body that failed. The runtime's own, for a cut, becomes a `NetworkError`. */
export function explainRead(request: KitRequest, error: unknown): unknown {
  if (request.signal?.aborted) return request.signal.reason ?? error
  const { name, code } = Object(error)
  const isExplained = name === 'AbortError' || code === 'ERR_INVALID_RETURN_VALUE'
  return isExplained || error instanceof KitError ? error : new NetworkError(request, error)
}
