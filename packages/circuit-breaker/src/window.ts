/** The calls that ended in one tenth of a window. */
export interface Slice {
  readonly index: number
  readonly calls: number
  readonly failures: number
}

const SLICES = 10

/**
 * Adds a call to a sliding window of `window` milliseconds, newest slice first. It slides a slice
 * at a time, so it needs no timer and its size does not grow with the traffic.
 */
export function addCall(
  slices: readonly Slice[],
  failed: boolean,
  now: number,
  window: number,
): Slice[] {
  const index = Math.floor((now * SLICES) / window)
  const { calls = 0, failures = 0 } = slices[0]?.index === index ? slices[0] : {}
  return [
    { index, calls: calls + 1, failures: failures + Number(failed) },
    ...slices.filter((slice) => slice.index < index && slice.index > index - SLICES),
  ]
}

/** The sum of one count over a window. */
export function total(slices: readonly Slice[], count: 'calls' | 'failures'): number {
  return slices.reduce((sum, slice) => sum + slice[count], 0)
}
