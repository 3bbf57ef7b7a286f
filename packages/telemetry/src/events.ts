import { type Hooks, KitError, type KitRequest } from '@kit/core'
import { absoluteUrl, serverAttributes } from './conventions'
import { quietly } from './failure'
import { type CounterName, count, endWait, startWait } from './metrics'
import { type Attributes, activeSpan, type OpenTelemetry } from './open-telemetry'

/**
 * Hooks that turn what other plugins do into metrics and span events. The events go on the caller's
 * active span, since a cache hit or an open circuit makes no attempt, and a retry comes between two.
 */
export function eventHooks(currentApi: () => OpenTelemetry | undefined): Hooks {
  /** Runs `work` if there is an SDK, with the request's server added to `own`. */
  function report(
    { url }: KitRequest,
    own: Attributes | undefined,
    work: (api: OpenTelemetry, attributes: Attributes) => unknown,
  ): void {
    const api = currentApi()
    if (api) quietly(() => work(api, { ...serverAttributes(absoluteUrl(url)), ...own }))
  }

  function addEvent(request: KitRequest, name: string, own?: Attributes): void {
    report(request, own, (api, attributes) => activeSpan(api)?.addEvent(name, attributes))
  }

  function addCount(request: KitRequest, name: CounterName, own?: Attributes): void {
    report(request, own, (api, attributes) => count(api, name, attributes))
  }

  // A circuit's key is left out: it is the user's own text, and may name a tenant or a token.
  return {
    onRetry(request, { attempt, delay }) {
      addEvent(request, 'kit.retry', { 'kit.attempt': attempt, 'kit.retry.delay_ms': delay })
      addCount(request, 'kit.retries', { 'kit.retry.outcome': 'retried' })
    },
    onRetryRefused(request, { attempt }) {
      addEvent(request, 'kit.retry.refused', { 'kit.attempt': attempt })
      addCount(request, 'kit.retries', { 'kit.retry.outcome': 'refused' })
    },
    onHedge(request, { attempt }) {
      addEvent(request, 'kit.hedge', { 'kit.attempt': attempt })
      addCount(request, 'kit.hedges')
    },
    onDedupe(request) {
      addEvent(request, 'kit.dedupe')
      addCount(request, 'kit.dedupe.joins')
    },
    onCache(request, { status }) {
      addEvent(request, 'kit.cache', { 'kit.cache.status': status })
      addCount(request, 'kit.cache.lookups', { 'kit.cache.status': status })
    },
    onCircuitOpen(request) {
      addEvent(request, 'kit.circuit.open')
      addCount(request, 'kit.circuit.changes', { 'kit.circuit.state': 'open' })
    },
    onCircuitClose(request) {
      addEvent(request, 'kit.circuit.close')
      addCount(request, 'kit.circuit.changes', { 'kit.circuit.state': 'closed' })
    },
    onError(request, error) {
      if (!(error instanceof KitError && error.outage)) return
      addEvent(request, 'kit.circuit.refused')
      addCount(request, 'kit.circuit.refusals')
    },
    onQueue: (request, { limit }) =>
      report(request, { 'kit.queue.limit': limit }, (api, attributes) =>
        startWait(api, request, attributes),
      ),
    onDequeue: (request, event) =>
      report(request, { 'kit.queue.limit': event.limit }, (api, attributes) =>
        endWait(api, request, attributes, event),
      ),
  }
}
