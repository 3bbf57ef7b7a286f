import { createHash } from 'node:crypto'
import { fetchFailed } from './errors'
import type { IncomingBody } from './incoming-body'

const STRONGEST_FIRST = ['sha512', 'sha384', 'sha256']

/** Waits for the whole body, and fails unless it has one of the strongest hashes in `integrity`. */
export async function checkIntegrity(
  body: IncomingBody | undefined,
  integrity: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (!body) throw fetchFailed('integrity mismatch')
  const chunks = await body.arrived().catch((error) => {
    throw signal?.aborted ? error : fetchFailed(error)
  })
  const listed = [...integrity.matchAll(/(?:^|\s)(sha\d+)-([^\s?]*)/gi)]
  const hashesOf = (algorithm: string): string[] =>
    listed.flatMap(([, name = '', hash = '']) => (name.toLowerCase() === algorithm ? [hash] : []))
  // As in fetch, a list with no known algorithm asks for nothing.
  const algorithm = STRONGEST_FIRST.find((name) => hashesOf(name).length)
  if (!algorithm) return

  const hash = createHash(algorithm)
  for (const chunk of chunks) hash.update(chunk)
  const actual = hash.digest()
  if (!hashesOf(algorithm).some((expected) => actual.equals(Buffer.from(expected, 'base64'))))
    throw fetchFailed('integrity mismatch')
}
