import type { Run } from './fleet'
import { OUTAGE } from './service'

/** Without retries each call is one request, so the calls are the measure of load. */
export interface Figures {
  /** The share of calls that ended in a 200. */
  served: number
  /** Requests over those of no retries, in the whole run. */
  load: number
  /** The same, in the five seconds in which it is highest. */
  peak: number
  /** Seconds from the outage's end until 95% of each second's calls are served, or `Infinity`. */
  recovery: number
  /** Of served calls, in milliseconds. */
  p99: number
}

const PEAK_SECONDS = 5
const HEALTHY_SHARE = 0.95

/** Sums up a run. */
export function figuresOf({ calls, served, requests, latencies }: Run): Figures {
  const loadFrom = (start: number): number =>
    sum(requests.slice(start, start + PEAK_SECONDS)) / sum(calls.slice(start, start + PEAK_SECONDS))
  const healthy = calls.map((made, second) => (served[second] ?? 0) >= made * HEALTHY_SHARE)
  const healthyFrom = healthy.lastIndexOf(false) + 1
  return {
    served: sum(served) / sum(calls),
    load: sum(requests) / sum(calls),
    peak: Math.max(...calls.slice(PEAK_SECONDS - 1).map((_, start) => loadFrom(start))),
    recovery: healthyFrom < calls.length ? Math.max(healthyFrom - OUTAGE.end, 0) : Infinity,
    p99: percentile(latencies, 0.99),
  }
}

function percentile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(values.length * share)] ?? Number.NaN
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0)
}
