import { parseExactJson, stringifyExactJson } from '@kit/core/plugin'

/** Reads and writes JSON in place of the global `JSON`. */
export interface JsonFormat {
  parse(text: string): unknown
  /** Gets plain data, which may hold a `bigint`. */
  stringify(data: unknown): string | undefined
}

/**
 * For `jsonFormat`: keeps 64-bit integers exact. An integer beyond 2^53 in a reply becomes a
 * `bigint`, and a `bigint` in a body is written as its digits.
 *
 * @example
 * const api = createApi({ baseUrl, jsonFormat: exactJson })
 */
export const exactJson: JsonFormat = { parse: parseExactJson, stringify: stringifyExactJson }
