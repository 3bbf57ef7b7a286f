// What is known of one host. There are no timers: calls do the probing, and times are compared when
// a call asks. Cloudflare Workers may stop a call without running its `finally`, so whatever a request
// holds here also runs out by itself.

import type { Policy } from './options'

/** One host as `client.hostHealth` shows it. */
export interface HostHealth {
  /** Normalised, with no slash at its end. */
  baseUrl: string
  /** A host that is `'down'` is left out. It is `'probing'` while a call finds out if it is back. */
  state: 'up' | 'down' | 'probing'
  /** The requests of the last minute that are still waiting for their headers. */
  inFlight: number
}

/** What the end of a request says of its host. */
export type Verdict = 'success' | 'failure' | 'unknown'

/** Ends a request, and gives the host's new state if that changed it. */
type Settle = (verdict: Verdict) => 'up' | 'down' | undefined

/** After this many milliseconds, a request counts neither as load nor as the host's probe. */
const LEASE = 60_000

/** The health and load of the host at one base URL. */
export class Host {
  readonly base: string
  /** The number of the latest request that began here. The hosts of a plugin share one series. */
  latest = 0
  private readonly policy: Policy
  private failures = 0
  /** When a host that is left out may be probed. It is `undefined` while the host is up. */
  private probeAt: number | undefined
  private probe: { number: number; expires: number } | undefined
  /** The results of requests with lower numbers are out of date. */
  private staleBefore = 0
  /** The requests in flight, by the half of a lease in which they began: this one and the last. */
  private counts: { period: number; requests: number }[] = []

  constructor(base: string, policy: Policy) {
    this.base = base
    this.policy = policy
  }

  /** Whether the host is up, or is due a probe that no other call is making. */
  isAvailable(now: number): boolean {
    return this.probeAt === undefined || (now >= this.probeAt && !this.isProbing(now))
  }

  load(now: number): number {
    return this.liveCounts(now).reduce((sum, { requests }) => sum + requests, 0)
  }

  health(now: number): HostHealth {
    const whileOut = this.isProbing(now) ? 'probing' : 'down'
    const state = this.isUp ? 'up' : whileOut
    return { baseUrl: this.base, state, inFlight: this.load(now) }
  }

  get isUp(): boolean {
    return this.probeAt === undefined
  }

  /** Counts a request. On a host that is left out, it takes the probe's place if that is free. */
  begin(number: number, now: number): Settle {
    this.latest = number
    if (!this.isUp && !this.isProbing(now)) this.probe = { number, expires: now + LEASE }
    const period = periodOf(now)
    this.counts = this.liveCounts(now)
    const count = this.counts.find((it) => it.period === period) ?? { period, requests: 0 }
    if (!this.counts.includes(count)) this.counts.push(count)
    count.requests++
    return (verdict) => {
      count.requests--
      if (this.probe?.number === number) this.probe = undefined
      if (verdict === 'unknown' || number < this.staleBefore) return
      return verdict === 'success' ? this.succeed(number) : this.fail(number)
    }
  }

  private succeed(number: number): 'up' | undefined {
    this.failures = 0
    this.staleBefore = number
    if (this.isUp) return
    this.change(undefined)
    return 'up'
  }

  private fail(number: number): 'down' | undefined {
    const probeAt = performance.now() + this.policy.reset
    if (!this.isUp) {
      this.probeAt = probeAt
      this.staleBefore = number
    } else if (++this.failures >= this.policy.threshold) {
      this.change(probeAt)
      return 'down'
    }
  }

  /** Requests that are already under way say nothing of the host's new state. */
  private change(probeAt: number | undefined): void {
    this.probeAt = probeAt
    this.probe = undefined
    this.staleBefore = this.latest + 1
  }

  private isProbing(now: number): boolean {
    return !!this.probe && now < this.probe.expires
  }

  private liveCounts(now: number): Host['counts'] {
    return this.counts.filter(({ period }) => period >= periodOf(now) - 1)
  }
}

function periodOf(now: number): number {
  return Math.floor(now / (LEASE / 2))
}
