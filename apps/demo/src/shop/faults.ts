import { createHash } from 'node:crypto'

/** A 503, a 429, a connection reset after the work is done, or a body that stops halfway. */
export type Fault = 'unavailable' | 'throttled' | 'reset' | 'stall'

const MIX: readonly Fault[] = [
  ...Array<Fault>(4).fill('unavailable'),
  ...Array<Fault>(4).fill('reset'),
  'throttled',
  'stall',
]
/** Past this many different requests, the oldest is forgotten and counts from one again. */
const MAX_REQUESTS = 100_000

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

/** Returns a function that says how often it has been shown a request, this time included. */
export function createTally(): (request: string) => number {
  const tries = new Map<string, number>()
  return (request) => {
    const key = digest(request).toString('hex')
    const count = (tries.get(key) ?? 0) + 1
    tries.set(key, count)
    if (tries.size > MAX_REQUESTS) tries.delete(tries.keys().next().value as string)
    return count
  }
}

/**
 * Deals faults by what a request says and how often it has been seen, not by when it arrives.
 * Every client therefore meets the same fault on the same try of the same request.
 */
export function createFaults(seed: number, rate: number): (request: string) => Fault | undefined {
  const tally = createTally()
  return (request) => {
    const key = digest(request).toString('hex')
    const roll = digest(`${seed} ${tally(request)} ${key}`).readUInt32BE() / 2 ** 32
    return roll < rate ? MIX[Math.floor((roll / rate) * MIX.length)] : undefined
  }
}
