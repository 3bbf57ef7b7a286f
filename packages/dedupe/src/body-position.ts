/** A place in a body, with a checksum by which to recognise the bytes before it. */
export interface Position {
  offset: number
  checksum: number
}

/** The place before the first byte. */
export const START: Position = { offset: 0, checksum: 0x811c9dc5 }

/** The place after `bytes`. The checksum is FNV-1a, which does not depend on how chunks are cut. */
export function advance({ offset, checksum }: Position, bytes: Uint8Array): Position {
  for (let index = 0; index < bytes.length; index++) {
    checksum = Math.imul(checksum ^ (bytes[index] as number), 0x01000193)
  }
  return { offset: offset + bytes.length, checksum }
}
