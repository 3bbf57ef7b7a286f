import { batches, type Parts, toJson } from './values'

/** One indented document. Pages join into one array, which is closed only if they all arrive. */
export async function* json(parts: Parts): AsyncGenerator<string> {
  let isOpen = false
  for await (const part of parts) {
    if (!Array.isArray(part)) return yield `${toJson(part, 2)}\n`
    for (const rows of batches(part)) {
      yield (isOpen ? ',' : '[') + toJson(rows, 2).slice('['.length, -'\n]'.length)
      isOpen = true
    }
  }
  yield isOpen ? '\n]\n' : '[]\n'
}

/** A line for each row. With a `request`, each line says which one it came from. */
export async function* ndjson(parts: Parts, request?: string): AsyncGenerator<string> {
  const [before, after] =
    request === undefined ? ['', '\n'] : [`{"request":${toJson(request)},"data":`, '}\n']
  for await (const part of parts) {
    for (const rows of batches(part)) yield rows.map((row) => before + toJson(row) + after).join('')
  }
}
