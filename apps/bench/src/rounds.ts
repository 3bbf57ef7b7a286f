/** Something to time. One run of it does the same amount of work as each of its rivals'. */
export type Contenders = Record<string, () => unknown>

const WARM_UP_ROUNDS = 3

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number
}

/**
 * What `run` gave for each contender in each round. They take turns, in an order that shifts each
 * round, so that the machine's other load and each other's garbage fall on all alike.
 */
export async function takeTurns<Result>(
  names: string[],
  rounds: number,
  run: (name: string) => Promise<Result>,
): Promise<Map<string, Result[]>> {
  const results = new Map(names.map((name) => [name, [] as Result[]]))
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    const shifted = names.map((_, index) => names[(index + round) % names.length] as string)
    for (const name of round % 2 ? shifted.reverse() : shifted) {
      const result = await run(name)
      if (round >= WARM_UP_ROUNDS) results.get(name)?.push(result)
    }
  }
  return results
}

/** The CPU microseconds that each contender took in each round. */
export function runRounds(contenders: Contenders, rounds: number): Promise<Map<string, number[]>> {
  return takeTurns(Object.keys(contenders), rounds, async (name) => {
    const start = process.cpuUsage()
    await contenders[name]?.()
    const { user, system } = process.cpuUsage(start)
    return user + system
  })
}

/** The median, over the rounds, of one contender's time divided by another's in the same round. */
export function ratio(times: Map<string, number[]>, name: string, base: string): number {
  const bases = times.get(base) ?? []
  return median((times.get(name) ?? []).map((time, round) => time / (bases[round] as number)))
}

/** Makes `count` calls, with `width` of them in flight at a time. */
export async function inFlight(
  width: number,
  count: number,
  call: () => Promise<unknown>,
): Promise<void> {
  let left = count
  await Promise.all(
    Array.from({ length: width }, async () => {
      while (left-- > 0) await call()
    }),
  )
}
