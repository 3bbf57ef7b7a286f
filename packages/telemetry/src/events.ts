import { type Hooks, KitError, type KitRequest } from '@kit/core'
import { absoluteUrl, serverAttributes } from './conventions'
import { quietly } from './failure'
import { type Attributes, activeSpan, type OpenTelemetry } from './open-telemetry'

/**
 * Hooks that turn what other plugins do into span events. They go on the caller's active span,
 * since a cache hit or an open circuit makes no attempt, and a retry comes between two.
 */
export function eventHooks(currentApi: () => OpenTelemetry | undefined): Hooks {
  function add({ url }: KitRequest, name: string, attributes?: Attributes): void {
    quietly(() => {
      const span = activeSpan(currentApi())
      span?.addEvent(name, { ...serverAttributes(absoluteUrl(url)), ...attributes })
    })
  }

  // A circuit's key is left out: it is the user's own text, and may name a tenant or a token.
  return {
    onRetry: (request, { attempt, delay }) =>
      add(request, 'kit.retry', { 'kit.attempt': attempt, 'kit.retry.delay_ms': delay }),
    onRetryRefused: (request, { attempt }) =>
      add(request, 'kit.retry.refused', { 'kit.attempt': attempt }),
    onHedge: (request, { attempt }) => add(request, 'kit.hedge', { 'kit.attempt': attempt }),
    onDedupe: (request) => add(request, 'kit.dedupe'),
    onCache: (request, { status }) => add(request, 'kit.cache', { 'kit.cache.status': status }),
    onCircuitOpen: (request) => add(request, 'kit.circuit.open'),
    onCircuitClose: (request) => add(request, 'kit.circuit.close'),
    onError(request, error) {
      if (error instanceof KitError && error.outage) add(request, 'kit.circuit.refused')
    },
  }
}
