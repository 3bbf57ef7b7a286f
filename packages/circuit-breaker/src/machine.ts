// One circuit, as pure functions of plain data. Times are milliseconds on any one clock.
// A call is known by its start time alone: that tells a probe from a call sent before the trip.
import { areScattered, probeTimeAfter, type Span } from './adaptive'
import { addCall, type Slice, total } from './window'

/** `closed` sends every call, `open` sends none, and `half-open` sends only probes. */
export type CircuitState = 'closed' | 'open' | 'half-open'

/** What an attempt says about the upstream. An abort, for one, says nothing. */
export type Verdict = 'success' | 'failure' | 'unknown'

export interface Policy {
  readonly threshold: number
  readonly reset: number
  readonly failureRate: number | undefined
  readonly window: number
  readonly probes: number
  readonly adaptive: boolean
}

interface Closed {
  readonly tripped: false
  /** When it recovered, or 0. Calls that began earlier belong to the outage, and are not counted. */
  readonly since: number
  /** Failures in a row. Unused with a `failureRate`. */
  readonly streak: number
  /** Recent calls. Used only with a `failureRate`. */
  readonly slices: readonly Slice[]
  /** The latest failures of the streak, at most `threshold`. Kept only when `adaptive`. */
  readonly failures?: readonly Span[]
}

interface Tripped {
  readonly tripped: true
  /** When the cool-down ends. Every call that began since then is a probe. */
  readonly until: number
  /** When each probe that is still out began, oldest first. */
  readonly probing: readonly number[]
  /** The probes that have succeeded. */
  readonly passed: number
  /** How long a probe holds its place, if not for `reset`. Kept only when `adaptive`. */
  readonly probeTime?: number
}

/**
 * `undefined` is a closed circuit with nothing to remember, so that it needs no storage.
 * Stores hold this shape, so a change to it needs a new {@link FORMAT}, unless it only adds a
 * field that older versions can ignore and newer ones can do without.
 */
export type Circuit = Closed | Tripped | undefined

/** Starts each key in a store, so that two versions of a circuit's shape never meet. */
export const FORMAT = 'v1:'

const HEALTHY: Closed = { tripped: false, since: 0, streak: 0, slices: [] }
/** How long a recovered circuit looks out for calls left over from its outage. */
export const STRAGGLER_TIME = 600_000

/** Half-open is not stored: it is a tripped circuit whose cool-down is over. */
export function stateOf(circuit: Circuit, now: number): CircuitState {
  if (!circuit?.tripped) return 'closed'
  return now < circuit.until ? 'open' : 'half-open'
}

/** The whole milliseconds until a call may be sent, or 0 if one may be sent now. */
export function waitFor(policy: Policy, circuit: Circuit, now: number): number {
  if (!circuit?.tripped) return 0
  if (now < circuit.until) return Math.ceil(circuit.until - now)
  // Counted from the newest: a late success can leave more probes out than there are places.
  const places = policy.probes - circuit.passed
  const blocker = placeHolders(policy, circuit, now).at(-places)
  return blocker === undefined ? 0 : Math.ceil(blocker + probeTimeOf(policy, circuit) - now)
}

/** The circuit after it sends a call at `now`, which {@link waitFor} must have allowed. */
export function admit(policy: Policy, circuit: Circuit, now: number): Circuit {
  if (!circuit?.tripped) return circuit
  return { ...circuit, probing: [...placeHolders(policy, circuit, now), now] }
}

/** The circuit after the call that it admitted at `start` ends at `now`. */
export function settle(
  policy: Policy,
  circuit: Circuit,
  verdict: Verdict,
  start: number,
  now: number,
): Circuit {
  if (circuit?.tripped)
    return start < circuit.until ? circuit : settleProbe(policy, circuit, verdict, start, now)
  const closed = circuit ?? HEALTHY
  if (verdict === 'unknown' || start < closed.since) return circuit
  return count(policy, closed, verdict === 'failure', start, now)
}

/** What a step from `before` to `after` did. A failed probe opens the circuit anew. */
export function changeOf(before: Circuit, after: Circuit): 'opened' | 'closed' | undefined {
  if (!after?.tripped) return before?.tripped ? 'closed' : undefined
  return before?.tripped && before.until === after.until ? undefined : 'opened'
}

/** A probe holds its place for a limited time, so one that hangs cannot block recovery. */
function placeHolders(policy: Policy, circuit: Tripped, now: number): number[] {
  return circuit.probing.filter((start) => start + probeTimeOf(policy, circuit) > now)
}

function probeTimeOf({ adaptive, reset }: Policy, { probeTime }: Tripped): number {
  return (adaptive && probeTime) || reset
}

/** A probe that has lost its place still counts, or a slow upstream could never recover. */
function settleProbe(
  policy: Policy,
  circuit: Tripped,
  verdict: Verdict,
  start: number,
  now: number,
): Circuit {
  if (verdict === 'failure') return trip(policy, start, now)
  const passed = circuit.passed + Number(verdict === 'success')
  if (passed >= policy.probes) return { ...HEALTHY, since: now }
  const place = circuit.probing.indexOf(start)
  return { ...circuit, passed, probing: circuit.probing.filter((_, index) => index !== place) }
}

function count(
  policy: Policy,
  circuit: Closed,
  failed: boolean,
  start: number,
  now: number,
): Circuit {
  const { threshold, failureRate, window } = policy
  if (failureRate !== undefined) {
    const slices = addCall(circuit.slices, failed, now, window)
    const calls = total(slices, 'calls')
    const trips = failed && calls >= threshold && total(slices, 'failures') / calls >= failureRate
    return trips ? trip(policy, start, now) : { ...circuit, slices }
  }
  if (failed) return extendStreak(policy, circuit, start, now)
  const justRecovered = circuit.since > 0 && now - circuit.since < STRAGGLER_TIME
  return justRecovered ? { ...HEALTHY, since: circuit.since } : undefined
}

function extendStreak(policy: Policy, circuit: Closed, start: number, now: number): Circuit {
  const { threshold, reset, adaptive } = policy
  const streak = circuit.streak + 1
  if (!adaptive) return streak >= threshold ? trip(policy, start, now) : { ...circuit, streak }
  const failures = [...(circuit.failures ?? []), [start, now] as const].slice(-threshold)
  // Scattered failures still open the circuit in the end, so that hooks and health checks tell of them.
  const needed = areScattered(failures, reset) ? threshold * 2 : threshold
  return streak >= needed ? trip(policy, start, now) : { ...circuit, streak, failures }
}

function trip({ reset, adaptive }: Policy, start: number, now: number): Tripped {
  const tripped: Tripped = { tripped: true, until: now + reset, probing: [], passed: 0 }
  return adaptive ? { ...tripped, probeTime: probeTimeAfter(now - start, reset) } : tripped
}
