// Node 22 takes zstd data that stops short for whole, and drops whatever follows the first frame of a
// chunk. So the handler finds the frames itself, by their headers (RFC 8878, section 3.1).

const FRAME = 0xfd2fb528
/** The last four bits of a skippable frame's magic number are free. */
const SKIPPABLE = 0x184d2a5
const RLE_BLOCK = 1

/** What the parser needs next: a little-endian number of `read` bytes, or `skip` bytes passed over. */
type Step = { read: number } | { skip: number }

export class ZstdFrames {
  private parser = parseFrame()
  private step = this.parser.next().value as Step
  /** How many bytes of the step have arrived, and the number that they make so far. */
  private taken = 0
  private value = 0
  /** How many bytes of the current frame have arrived. */
  private size = 0
  private isForeign = false

  /** Whether the bytes so far end inside a frame. */
  get isShort(): boolean {
    return this.size > 0 && !this.isForeign
  }

  /** The chunk in pieces, none of which goes on past the end of a frame. */
  split(chunk: Buffer): Buffer[] {
    const pieces: Buffer[] = []
    let start = 0
    for (let at = 0; at < chunk.length && !this.isForeign; ) {
      at += this.take(chunk, at)
      if (!this.advance()) continue
      pieces.push(chunk.subarray(start, at))
      start = at
    }
    // Bytes that begin no frame are the decoder's to judge.
    if (!this.isForeign) return start < chunk.length ? [...pieces, chunk.subarray(start)] : pieces
    const last = pieces.pop()
    return [...pieces, chunk.subarray(start - (last?.length ?? 0))]
  }

  private take(chunk: Buffer, at: number): number {
    const { step } = this
    const count = 'skip' in step ? Math.min(step.skip - this.taken, chunk.length - at) : 1
    if ('read' in step) this.value += (chunk[at] as number) * 256 ** this.taken
    this.taken += count
    this.size += count
    return count
  }

  /** Moves past the steps that are complete, and tells whether a frame has ended. */
  private advance(): boolean {
    while (this.taken === ('skip' in this.step ? this.step.skip : this.step.read)) {
      const next = this.parser.next(this.value)
      this.taken = this.value = 0
      if (!next.done) {
        this.step = next.value
        continue
      }
      this.isForeign = !next.value
      this.size = 0
      this.parser = parseFrame()
      this.step = this.parser.next().value as Step
      return next.value
    }
    return false
  }
}

/** Returns `false` if the bytes are no frame. */
function* parseFrame(): Generator<Step, boolean, number> {
  const magic = yield { read: 4 }
  if (magic >>> 4 === SKIPPABLE) {
    yield { skip: yield { read: 4 } }
    return true
  }
  if (magic !== FRAME) return false

  const flags = yield { read: 1 }
  const isOneSegment = flags & 0x20
  const windowBytes = isOneSegment ? 0 : 1
  const dictionaryBytes = (1 << (flags & 3)) >> 1
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : 1 - windowBytes
  yield { skip: windowBytes + dictionaryBytes + sizeBytes }
  for (let isLast = false; !isLast; ) {
    const header = yield { read: 3 }
    isLast = !!(header & 1)
    yield { skip: ((header >> 1) & 3) === RLE_BLOCK ? 1 : header >> 3 }
  }
  const hasChecksum = flags & 4
  if (hasChecksum) yield { skip: 4 }
  return true
}
