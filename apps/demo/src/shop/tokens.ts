import { randomUUID } from 'node:crypto'

/** Past this many, the oldest token stops working. */
const MAX_TOKENS = 100_000

/** The bearer tokens that the shop accepts. */
export interface Tokens {
  issue(): string
  accepts(authorization: string | undefined): boolean
  expireAll(): void
}

export function createTokens(): Tokens {
  const valid = new Set<string | undefined>()
  return {
    issue() {
      const token = randomUUID()
      valid.add(`Bearer ${token}`)
      if (valid.size > MAX_TOKENS) valid.delete(valid.values().next().value)
      return token
    },
    accepts: (authorization) => valid.has(authorization),
    expireAll: () => valid.clear(),
  }
}
