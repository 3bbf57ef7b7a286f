import { gzipSync } from 'node:zlib'
import { expect, vi } from 'vitest'

/** Beyond Latin-1, so that a wrong decoding shows. */
export const TEXT = 'Zoë paid 5 € 🎉'
/** Every byte value, which is not valid UTF-8. */
export const BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte)

export function json(res, data, status = 200, headers = {}) {
  res.writeHead(status, { 'content-type': 'application/json', ...headers })
  res.end(JSON.stringify(data))
}

/** Sends the headers and the start of a body, and never the rest. */
export function stall(res, status = 200, { gzip = false, start = '{"first":' } = {}) {
  res.writeHead(status, gzip ? { 'content-encoding': 'gzip' } : {})
  res.write(gzip ? gzipSync(start).subarray(0, -8) : start)
}

const until = (check) => vi.waitFor(check, { timeout: 5000, interval: 5 })
export const arrived = (requests, count = 1) => until(() => expect(requests).toHaveLength(count))
export const closed = (seen) => until(() => expect(seen.closed).toBe(true))
export const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer())
