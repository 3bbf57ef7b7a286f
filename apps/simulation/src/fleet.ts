import { createClient, KitError, type Plugin } from '@kit/core'
import { onVirtualClock } from './clock'
import { BASE_URLS, createHosts, type HostFault } from './hosts'
import { exponential, seeded } from './random'
import { createService, type Fault } from './service'

export interface Scenario {
  fault: Fault | HostFault
  /** The calls that each client makes a second, on average. */
  rate: number
  /** How long calls go on being made. Default: `120`. */
  seconds?: number
  /** How many seconds of work the service's queue holds. Default: `20`. */
  queueSeconds?: number
  /** Default: `1`. */
  seed?: number
}

/** What happened. The first three lists hold a count for each second. */
export interface Run {
  calls: number[]
  /** Calls that ended in a 200, by the second in which they were made. */
  served: number[]
  /** Requests that were sent, to any host. Late retries make this list longer. */
  requests: number[]
  /** The milliseconds that each served call took. */
  latencies: number[]
}

/** The seeds behind every published figure. */
export const SEEDS = [1, 2, 3, 4, 5]

const CLIENTS = 1000

/** Runs a fleet whose clients each get their own `plugins()`. One seed gives one set of calls. */
export async function simulate(
  { fault, rate, seconds = 120, queueSeconds = 20, seed = 1 }: Scenario,
  plugins: () => Plugin[],
): Promise<Run> {
  const zeros = (): number[] => new Array(seconds).fill(0)
  const run: Run = { calls: zeros(), served: zeros(), requests: zeros(), latencies: [] }
  const demand = CLIENTS * rate
  let made = 0
  let open = 0

  async function call(client: (url: string) => Promise<Response>): Promise<void> {
    const start = performance.now()
    count(run.calls, start)
    try {
      // No two calls are alike, so dedupe earns nothing.
      const { ok } = await client(`${BASE_URLS[0]}/items/${made++}`)
      if (!ok) return
      count(run.served, start)
      run.latencies.push(performance.now() - start)
    } catch (error) {
      if (!(error instanceof KitError)) throw error
    } finally {
      open--
    }
  }

  await onVirtualClock(seeded(seed * 3), () => {
    const chance = seeded(seed * 3 + 1)
    const service =
      fault === 'host refuses' || fault === 'host hangs'
        ? createHosts(fault, { demand, queueSeconds }, chance)
        : createService({ fault, demand, queueSeconds }, chance)
    const fetchHandler: typeof service = (url, init) => {
      count(run.requests, performance.now())
      return service(url, init)
    }
    const random = seeded(seed * 3 + 2)
    const gap = (): number => exponential(random, 1000 / rate)
    for (let index = 0; index < CLIENTS; index++) {
      const client = createClient({ fetchHandler, plugins: plugins() })
      // Users do not wait for one another: calls come whether or not earlier ones have ended.
      for (let time = gap(); time < seconds * 1000 - 1; time += gap()) {
        open++
        setTimeout(() => call(client), time)
      }
    }
  })
  if (open) throw new Error(`${open} calls never settled`)
  return run
}

function count(perSecond: number[], ms: number): void {
  const second = Math.floor(ms / 1000)
  while (perSecond.length <= second) perSecond.push(0)
  perSecond[second] = (perSecond[second] ?? 0) + 1
}
