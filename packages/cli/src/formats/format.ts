import { extname } from 'node:path'
import { escapeLine } from '../output/escape'
import type { Chunk } from '../output/sink'
import { csv } from './csv'
import { json, ndjson } from './json'
import { raw } from './raw'
import { table } from './table'
import { type Parts, toJson } from './values'

/** The values of `--format`. */
export const FORMATS = ['json', 'ndjson', 'csv', 'table', 'raw'] as const
export type Format = (typeof FORMATS)[number]

/** A request's name and what it gave. */
export type Result = [name: string, parts: Parts]

const BY_EXTENSION: Record<string, Format> = {
  '.csv': 'csv',
  '.ndjson': 'ndjson',
  '.jsonl': 'ndjson',
}

/** The format that a file's name asks for. Default: `json`. */
export function formatOf(file = ''): Format {
  return BY_EXTENSION[extname(file).toLowerCase()] ?? 'json'
}

/** One request's result. */
export function formatOne(format: Format, parts: Parts, isTerminal = false): AsyncIterable<Chunk> {
  return format === 'raw' ? raw(parts, isTerminal) : { json, ndjson, csv, table }[format](parts)
}

/** Results under their requests' names. For `json`, each must come in one part. */
export async function* formatByName(
  format: Format,
  results: Iterable<Result>,
): AsyncGenerator<Chunk> {
  let count = 0
  for (const [name, parts] of results) {
    if (format === 'ndjson') yield* ndjson(parts, name)
    else if (format === 'table') {
      yield `${count++ ? '\n' : ''}${escapeLine(name)}\n\n`
      yield* table(parts)
    } else {
      for await (const data of parts) {
        const member = `\n${toJson(name)}: ${toJson(data, 2)}`
        yield (count++ ? ',' : '{') + member.replaceAll('\n', '\n  ')
      }
    }
  }
  if (format === 'json') yield count ? '\n}\n' : '{}\n'
}
