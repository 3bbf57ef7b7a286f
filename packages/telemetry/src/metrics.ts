// The metrics of what other plugins decide. An attribute is the server or one of a few fixed words:
// a limit's or a circuit's key is the user's own text, and may name a tenant or a token.

import type { KitRequest } from '@kit/core'
import { SCOPE } from './conventions'
import type { Attributes, Counter, Histogram, Meter, OpenTelemetry } from './open-telemetry'

const COUNTERS = {
  'kit.retries': { description: 'Retries made, or refused by the budget.', unit: '{retry}' },
  'kit.hedges': { description: 'Further requests sent for slow calls.', unit: '{request}' },
  'kit.circuit.changes': { description: 'Circuits opened or closed.', unit: '{change}' },
  'kit.circuit.refusals': { description: 'Calls failed by an open circuit.', unit: '{call}' },
  'kit.cache.lookups': { description: 'Calls for which the cache was asked.', unit: '{call}' },
  'kit.dedupe.joins': { description: "Calls answered by another's request.", unit: '{call}' },
}

export type CounterName = keyof typeof COUNTERS

/** In seconds. They reach further than those of a request, since a quota's pause can take minutes. */
const WAIT_BUCKETS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

// By meter and not by plugin: until an SDK is registered, the API gives a meter that does nothing.
const instruments = new WeakMap<Meter, Map<string, Counter | Histogram | undefined>>()

/** The counters that each waiting request has been added to. It is taken off the same ones. */
const waiting = new WeakMap<KitRequest, Counter[]>()

function instrumentOf<Instrument extends Counter | Histogram>(
  api: OpenTelemetry,
  name: string,
  create: (meter: Meter, name: string) => Instrument | undefined,
): Instrument | undefined {
  const meter = api.metrics?.getMeter(SCOPE)
  if (!meter) return
  const made = instruments.get(meter) ?? new Map()
  if (!made.has(name)) instruments.set(meter, made.set(name, create(meter, name)))
  return made.get(name)
}

/** Adds one to a counter. */
export function count(api: OpenTelemetry, name: CounterName, attributes: Attributes): void {
  instrumentOf(api, name, (meter) => meter.createCounter?.(name, COUNTERS[name]))?.add(
    1,
    attributes,
  )
}

/** Counts a request as waiting. */
export function startWait(api: OpenTelemetry, request: KitRequest, attributes: Attributes): void {
  const size = instrumentOf(api, 'kit.queue.size', (meter, name) =>
    meter.createUpDownCounter?.(name, {
      description: 'Attempts that are waiting.',
      unit: '{request}',
    }),
  )
  if (!size) return
  size.add(1, attributes)
  waiting.set(request, [...(waiting.get(request) ?? []), size])
}

/** Undoes `startWait` for the same `attributes`, and records the wait. */
export function endWait(
  api: OpenTelemetry,
  request: KitRequest,
  attributes: Attributes,
  { outcome, waited }: { outcome: string; waited: number },
): void {
  waiting.get(request)?.pop()?.add(-1, attributes)
  instrumentOf(api, 'kit.queue.duration', (meter, name) =>
    meter.createHistogram(name, {
      description: 'Time that attempts waited for a limit.',
      unit: 's',
      advice: { explicitBucketBoundaries: WAIT_BUCKETS },
    }),
  )?.record(waited / 1000, { ...attributes, 'kit.queue.outcome': outcome })
}
