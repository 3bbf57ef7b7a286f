import {
  checkCount,
  checkRange,
  hasBody,
  NetworkError,
  type Plugin,
  rebuildResponse,
  release,
} from '@kit/core'
import { canStream } from '@kit/core/plugin'
import { stalledStream } from './body'
import { seededRandom } from './random'
import { wait } from './wait'

/** Which faults to inject. An attempt gets at most one, so the rates may add up to 1 at most. */
export interface ChaosOptions {
  /** The same seed gives the same faults in the same order. Default: `1`. */
  seed?: number | undefined
  /** Milliseconds added to every attempt: a number, or `[min, max]`. Default: `0`. */
  latency?: number | readonly [min: number, max: number] | undefined
  /** The share of attempts that get one of `statuses` and are not sent. Default: `0`. */
  statusRate?: number | undefined
  /** The statuses that `statusRate` picks from. Default: `[503]`. */
  statuses?: readonly number[] | undefined
  /** The share of attempts that are sent, then fail with a `NetworkError`. Default: `0`. */
  resetRate?: number | undefined
  /** The share of attempts whose headers arrive and whose body never does. Default: `0`. */
  stallRate?: number | undefined
}

/**
 * Injects seeded faults next to the wire, where every other plugin meets them as real ones.
 *
 * @example
 * createClient({ plugins: [retry(), chaos({ seed: 7, statusRate: 0.2, resetRate: 0.1 })] })
 */
export function chaos({
  seed = 1,
  latency = 0,
  statusRate = 0,
  statuses = [503],
  resetRate = 0,
  stallRate = 0,
}: ChaosOptions = {}): Plugin<{ chaos?: false | undefined }> {
  const [min, max] = Array.isArray(latency) ? latency : [latency, latency]
  checkCount('seed', seed, 0, Number.MAX_SAFE_INTEGER)
  checkRange('latency', min)
  checkRange('latency', max, min)
  checkRange('statusRate', statusRate, 0, 1)
  checkRange('resetRate', resetRate, 0, 1)
  checkRange('stallRate', stallRate, 0, 1)
  const faultRate = statusRate + resetRate + stallRate
  // With some slack, because 0.33 + 0.56 + 0.11 is just over 1.
  if (faultRate > 1 + 1e-9) {
    throw new RangeError('statusRate, resetRate and stallRate must add up to 1 at most')
  }
  if (!Array.isArray(statuses) || !statuses.length) {
    throw new RangeError('statuses must be a list of at least one status')
  }
  for (const status of statuses) checkCount('statuses', status, 200, 999)
  const random = seededRandom(seed)

  return {
    name: 'chaos',
    order: 1410,
    wrap: (next) =>
      async function withChaos(request) {
        // All drawn before any wait, so that an attempt's fault depends only on its place in line.
        const delay = min + random() * (max - min)
        const status = statuses[Math.floor(random() * statuses.length)] as number
        const roll = random()

        if (delay) await wait(delay, request.signal)
        if (roll >= faultRate) return next(request)
        if (roll < statusRate) {
          const head = { status, statusText: '', headers: {}, url: request.url, redirected: false }
          return rebuildResponse(head, null)
        }

        // Sent first, since the reset that does harm comes after the server has acted.
        const response = await next(request)
        if (roll < statusRate + resetRate) {
          release(response)
          const cause = Object.assign(new Error('Reset by chaos()'), { code: 'ECONNRESET' })
          throw new NetworkError(request, cause)
        }
        if (!hasBody(request, response)) return response
        release(response)
        if (!canStream(rebuildResponse(response, null)))
          throw new TypeError(
            "stallRate needs a global Response with a ReadableStream body. Use Node's own, or undici's",
          )
        return rebuildResponse(response, stalledStream(request.signal))
      },
  }
}
