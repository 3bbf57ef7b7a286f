/** Gives numbers from 0 up to 1, as `Math.random` does. */
export type Random = () => number

/** Marsaglia's 32-bit xorshift. The seed is spread first, so that near seeds do not start alike. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) || 1
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}

/** The gap between independent events that come every `mean` on average. */
export function exponential(random: Random, mean: number): number {
  return -mean * Math.log(1 - random())
}
