// OpenTelemetry's stable semantic conventions for HTTP clients.

import { type KitRequest, NetworkError } from '@kit/core'
import type { Timings } from '@kit/core/plugin'
import { isCancelled, nameOf } from './failure'
import type { Attributes, Histogram, OpenTelemetry } from './open-telemetry'

/** The instrumentation scope of every span and measurement. */
export const SCOPE = '@kit/telemetry'

/** Others are reported as `_OTHER`, which keeps the number of time series bounded. */
export const KNOWN_METHODS = [
  'CONNECT',
  'DELETE',
  'GET',
  'HEAD',
  'OPTIONS',
  'PATCH',
  'POST',
  'PUT',
  'QUERY',
  'TRACE',
]

const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10]

// By meter and not by plugin: until an SDK is registered, the API gives a meter that does nothing.
const durations = new WeakMap<object, Histogram>()

/** The duration metric, if there is a meter provider. */
export function durationOf({ metrics }: OpenTelemetry): Histogram | undefined {
  const meter = metrics?.getMeter(SCOPE)
  if (meter && !durations.has(meter)) {
    const histogram = meter.createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS },
    })
    durations.set(meter, histogram)
  }
  return meter && durations.get(meter)
}

/** A URL in full. A relative one has no such form on a server, where only the handler knows it. */
export function absoluteUrl(url: string): URL | undefined {
  try {
    return new URL(url, globalThis.location?.href)
  } catch {
    return undefined
  }
}

/** The attributes that name the server. */
export function serverAttributes(url: URL | undefined): Attributes {
  if (!url?.hostname) return {}
  return {
    'server.address': url.hostname.replace(/^\[|\]$/g, ''),
    'server.port': Number(url.port) || (url.protocol === 'http:' ? 80 : 443),
  }
}

/** The attributes of an attempt that was answered. To a client, a 4xx is an error too. */
export function responseAttributes({ status }: Response): Attributes {
  const attributes: Attributes = { 'http.response.status_code': status }
  if (status >= 400) attributes['error.type'] = `${status}`
  return attributes
}

/** The attributes of an attempt that was not answered. To be cancelled is not an error. */
export function failureAttributes(request: KitRequest, error: unknown): Attributes {
  if (isCancelled(request, error)) return { 'kit.cancelled': true }
  const { cause } = error instanceof NetworkError ? error : {}
  const code = Object(cause).cause?.code ?? Object(cause).code
  return { 'error.type': typeof code === 'string' ? code : nameOf(error) }
}

/** The conventions have no names for these, so they are the kit's own. They go on spans alone. */
export function timingAttributes({ connect, tls, firstByte }: Timings = {}): Attributes {
  const attributes: Attributes = {}
  if (connect !== undefined) attributes['kit.timing.connect_ms'] = connect
  if (tls !== undefined) attributes['kit.timing.tls_ms'] = tls
  if (firstByte !== undefined) attributes['kit.timing.first_byte_ms'] = firstByte
  return attributes
}
