import { isReplayable, openBody } from '@kit/core'
import type { Field } from './fields'
import { refuse } from './values'

/** The most that the streams of one form may hold together. A form needs each of its parts whole. */
const MAX_STREAM_MIB = 64

/** What a binary value may say about itself. `path` is a Node file stream's. */
interface Source extends Partial<AsyncIterable<unknown>> {
  name?: unknown
  path?: unknown
  type?: string
  locked?: boolean
  destroyed?: boolean
  errored?: unknown
  getReader?: unknown
  arrayBuffer?(): Promise<ArrayBuffer>
}

/** A form in which each binary value is a file with the same bytes. */
export async function toFormData(fields: Field[], signal?: AbortSignal): Promise<FormData> {
  let room = MAX_STREAM_MIB * 2 ** 20

  async function readStream(name: string, source: Source): Promise<BlobPart[]> {
    const fail = (problem: string, Kind?: TypeErrorConstructor): never =>
      refuse(['body', name], `${problem}. Pass a Blob, as from fs.openAsBlob`, Kind)
    if (source.errored) throw source.errored
    if (source.locked || source.destroyed) fail('is a stream that has already been read')
    if (!source.getReader && !source[Symbol.asyncIterator]) fail('can only be piped')
    const parts: BlobPart[] = []
    for await (const chunk of source.getReader
      ? chunksOf(source)
      : (source as AsyncIterable<unknown>)) {
      if (signal?.aborted) break
      const isText = typeof chunk === 'string'
      const part = isText
        ? new Blob([chunk])
        : (copyBytes(chunk) ?? fail('is not a stream of bytes'))
      room -= 'size' in part ? part.size : part.length
      if (room < 0) fail(`takes the form's streams over ${MAX_STREAM_MIB} MiB`, RangeError)
      parts.push(part)
    }
    return parts
  }

  async function toBlob(name: string, source: Source): Promise<Blob> {
    if (source instanceof Blob) return source
    if (!isReplayable(source)) return new Blob(await readStream(name, source))
    // Another library's Blob, which the runtime's form would turn into text.
    const bytes = copyBytes(source.arrayBuffer ? await source.arrayBuffer() : source)
    return new Blob([bytes as BlobPart], { type: source.type ?? '' })
  }

  // All at once, since a Node stream that fails before anybody reads it ends the process.
  const values = await Promise.all(
    fields.map(([name, value]) => (typeof value === 'string' ? value : toBlob(name, value))),
  )
  const form = new FormData()
  for (const [index, [name, source]] of fields.entries()) {
    const value = values[index] as string | Blob
    if (value === source) form.append(name, value)
    else form.append(name, value as Blob, fileName(source as Source))
  }
  return form
}

/** Safari cannot iterate a web stream. */
async function* chunksOf(stream: Source): AsyncIterable<unknown> {
  const reader = openBody({ body: stream } as Response)
  try {
    for (let chunk = await reader.read(); chunk !== undefined; chunk = await reader.read())
      yield chunk
  } finally {
    reader.cancel()
  }
}

/** A copy, since a Blob takes no shared memory and a stream may fill the same buffer again. */
function copyBytes(value: unknown): Uint8Array<ArrayBuffer> | undefined {
  const { buffer = value, byteOffset, byteLength } = Object(value)
  if (byteLength !== undefined) return new Uint8Array(buffer, byteOffset, byteLength).slice()
}

/** The last part of a file's path. The rest would tell the server about the user's disk. */
function fileName({ name, path = name }: Source): string {
  return typeof path === 'string' ? path.replace(/.*[/\\]/s, '') : 'blob'
}
