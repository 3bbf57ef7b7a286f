// The rules of the `adaptive` option, which keep a circuit from refusing calls after an outage.
//
// A timeout reports on the upstream as it was a whole timeout ago. A client that calls rarely needs
// most of an outage to collect `threshold` of them, so its circuit opens when the outage is over.
// Even an earlier opening would spare the upstream little, since few of its calls fall in a cool-down.

/** When a failed call began and ended. */
export type Span = readonly [start: number, end: number]

/**
 * Whether the latest `failures`, oldest first, are too old and too far apart to open a circuit.
 * A last failure that took less than `reset` is fresh news, so it is always enough.
 */
export function areScattered(failures: readonly Span[], reset: number): boolean {
  const [start, end] = failures.at(-1) as Span
  const [, firstEnd] = failures[0] as Span
  const isFrequent = end - firstEnd <= (failures.length - 1) * reset
  // A caller that awaits each call cannot fail more often than once a timeout, however busy it is.
  const isSequential = failures.slice(1).every(([next], index) => {
    const pause = next - (failures[index] as Span)[1]
    return pause >= 0 && pause < reset
  })
  return end - start >= reset && !isFrequent && !isSequential
}

/**
 * How long a probe keeps other calls out, after a failure that took `duration`. A probe that has
 * outlasted that failure is more likely slow than doomed. The lower bound keeps probes few, and the
 * upper one keeps a probe that is lost from blocking recovery.
 */
export function probeTimeAfter(duration: number, reset: number): number {
  return Math.min(Math.max(duration, reset / 10), reset * 2)
}
