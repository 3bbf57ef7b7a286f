import { exposeSignal } from './lazy-signal'
import { normalizeRequest } from './normalize'
import type { KitRequest } from './request'

/**
 * Sees a request at each layer that it enters, and may replace it. `order` is the plugin's, or
 * `Infinity` at the fetch handler.
 */
export type Tap = (request: KitRequest, order: number) => KitRequest

// A registered symbol, so that the ESM and CJS copies of this module know each other's taps.
export const TAP: unique symbol = Symbol.for('kit.tap')

export type Tapped = KitRequest & { [TAP]?: Tap }

/** The request that the layer at `order` gets, whatever the layer before it handed on. */
export function enterLayer(handed: KitRequest, order = 0): KitRequest {
  const request = normalizeRequest(handed)
  return (request as Tapped)[TAP]?.(exposeSignal(request), order) ?? request
}
