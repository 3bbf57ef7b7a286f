/** Numbers from 0 up to 1, the same for the same seed on every runtime. Not for secrets. */
export function seededRandom(seed: number): () => number {
  let counter = seed
  // A counter stepped by the golden ratio, scrambled by MurmurHash3's finaliser.
  return () => {
    counter = (counter + 0x9e3779b9) | 0
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
  }
}
