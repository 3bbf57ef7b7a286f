import { encodeUtf8 } from '@kit/core/plugin'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

/** SHA-256 in hex. Not `crypto.subtle`, which plain-HTTP pages and React Native lack. */
export function digest(text: string): string {
  return bytesToHex(sha256(encodeUtf8(text)))
}

/** A value that no other call or process will come up with. It need not be secret. */
export function uniqueToken(): string {
  const bytes = new Uint8Array(16)
  // React Native has no `crypto` at all.
  return bytesToHex(
    globalThis.crypto?.getRandomValues(bytes) ?? bytes.map(() => Math.random() * 256),
  )
}
