import { digest } from './digest'
import { type Entry, type Stored, toEntry } from './entry'

/** It is in every key as well, so that two versions can share a store during a deploy. */
export const VERSION = 1

type Written = Omit<Stored, 'headers' | 'body'> & { headers: [string, string][]; body: string }

/** Few enough to pass as arguments. */
const SLICE = 8192

/** The variants under one key as text: `version.checksum.json`. */
export function encode(key: string, entries: readonly Entry[]): string {
  const written = entries.map(
    (entry): Written => ({
      status: entry.status,
      statusText: entry.statusText,
      headers: [...entry.headers],
      body: toBase64(entry.body),
      location: entry.location,
      requestedAt: entry.requestedAt,
      receivedAt: entry.receivedAt,
      // JSON has no Infinity.
      ttl: entry.ttl && Math.min(entry.ttl, Number.MAX_SAFE_INTEGER),
      vary: entry.vary,
      stamps: entry.stamps,
    }),
  )
  return seal(key, JSON.stringify(written))
}

/** Returns `undefined` for anything but an undamaged record of this version and this key. */
export function decode(key: string, text: unknown): Entry[] | undefined {
  if (typeof text !== 'string') return
  const json = text.slice(text.indexOf('['))
  if (text !== seal(key, json)) return
  return (JSON.parse(json) as Written[]).map((written) =>
    toEntry({ ...written, headers: new Map(written.headers), body: fromBase64(written.body) }),
  )
}

/** The checksum covers the key, so that a store that mixes up replies shows nobody another's data. */
function seal(key: string, json: string): string {
  return `${VERSION}.${digest(key + json)}.${json}`
}

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let start = 0; start < bytes.length; start += SLICE) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + SLICE))
  }
  return btoa(binary)
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
