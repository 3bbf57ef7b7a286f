// Turns a body's chunks into text, as `Response.text()` would.

/** A larger body gets a buffer of its own. */
const MAX_SCRATCH_BYTES = 8 * 2 ** 20

/** A new buffer for each large body costs page faults, and brings on full collections. */
let scratch: WeakRef<Buffer> | undefined

export function toText(chunks: Buffer[]): string {
  const bytes = chunks.length === 1 ? (chunks[0] as Buffer) : join(chunks)
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  return bytes.toString('utf8', hasByteOrderMark ? 3 : 0)
}

/** The result is good only until the next call. */
function join(chunks: Buffer[]): Buffer {
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
  let buffer = scratch?.deref()
  if (!buffer || buffer.length < size) {
    buffer = Buffer.allocUnsafeSlow(size)
    if (size <= MAX_SCRATCH_BYTES) scratch = new WeakRef(buffer)
  }
  let offset = 0
  for (const chunk of chunks) offset += chunk.copy(buffer, offset)
  return buffer.subarray(0, size)
}
