/** Bytes in which no two stretches are alike, so that a wrong offset shows. */
export const bytesOf = (length, seed = 1) =>
  Uint8Array.from({ length }, (_, index) => Math.imul(index + seed, 2_654_435_761) >>> 24)

export const CUT = new TypeError('terminated')

/** A stream of `bytes`, ten at a time. With an `ending` other than `'end'`, it cuts or stalls. */
export function bodyOf(bytes, ending = 'end', seen = {}) {
  seen.given = 0
  const source = {
    pull(output) {
      const chunk = bytes.slice(seen.given, seen.given + 10)
      seen.given += chunk.length
      if (chunk.length) return output.enqueue(chunk)
      if (ending === 'stall') return new Promise(() => {})
      seen.closed = true
      if (ending === 'cut') output.error(CUT)
      else output.close()
    },
    cancel() {
      seen.closed = true
    },
  }
  return new ReadableStream(source, { highWaterMark: 0 })
}

/**
 * A fetch handler that serves `file` with ranges. Each request takes the next of `turns`, which may
 * be a response, an error, or changes: `{ after, ending, headers, status, bytes, ignoresRange }`.
 */
export function fileHandler(file, ...turns) {
  const requests = []
  async function fetchHandler(url, init) {
    const turn = turns[requests.length] ?? {}
    const seen = { url, headers: init.headers ?? {}, closed: false }
    requests.push(seen)
    if (turn instanceof Error) throw turn
    if (turn instanceof Response) return turn

    const [isRange, first, last] = /(\d+)-(\d*)/.exec(seen.headers.range ?? '') ?? []
    const isPartial = isRange && !turn.ignoresRange
    const start = isPartial ? Number(first) : 0
    const end = Math.min(
      isPartial && last ? Number(last) + 1 : file.length,
      start + (turn.cap ?? 1e9),
    )
    const headers = Object.entries({
      etag: '"v1"',
      'content-length': end - start,
      'content-range': isPartial ? `bytes ${start}-${end - 1}/${file.length}` : undefined,
      ...turn.headers,
    }).filter(([, value]) => value !== undefined)
    const bytes = (turn.bytes ?? file.slice(start, end)).slice(0, turn.after)
    const ending = turn.ending ?? (turn.after === undefined ? 'end' : 'cut')
    const status = turn.status ?? (isPartial ? 206 : 200)
    const response = new Response(bodyOf(bytes, ending, seen), { status, headers })
    return Object.defineProperties(response, {
      url: { value: turn.redirectedTo ?? url },
      redirected: { value: !!turn.redirectedTo },
    })
  }
  return { fetchHandler, requests, ranges: () => requests.map(({ headers }) => headers.range) }
}

/** Reads a body as a stream. Gives what arrived, and the error that ended it if one did. */
export async function drain(response) {
  const chunks = []
  let error
  try {
    for await (const chunk of response.body) chunks.push(chunk)
  } catch (thrown) {
    error = thrown
  }
  return { bytes: new Uint8Array(Buffer.concat(chunks)), error }
}
