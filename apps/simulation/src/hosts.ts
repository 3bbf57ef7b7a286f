import type { Random } from './random'
import { createService, OUTAGE, type Service, type ServiceOptions } from './service'

/**
 * How the first of three hosts dies. It does so when the outage begins, and never comes back.
 *
 * - `host refuses`: every connection is refused.
 * - `host hangs`: nothing is answered any more.
 */
export type HostFault = 'host refuses' | 'host hangs'

/** In order of preference. Calls are written under the first. */
export const BASE_URLS = ['api', 'api2', 'api3'].map((name) => `https://${name}.example.com`)

const REFUSAL_MS = 10

/** A fetch handler for three hosts. Each is sized for all the calls, as a standby must be. */
export function createHosts(
  fault: HostFault,
  size: Omit<ServiceOptions, 'fault'>,
  random: Random,
): Service {
  const hosts = BASE_URLS.map((base, index) => {
    const service = createService({ ...size, fault: 'none' }, random)
    return { base, service: index ? service : dying(service, fault) }
  })
  return (url, init) => {
    const host = hosts.find(({ base }) => url.startsWith(`${base}/`))
    if (!host) throw new Error(`No host serves ${url}`)
    return host.service(url, init)
  }
}

/** The requests that the host is working on when it dies are lost too. */
function dying(service: Service, fault: HostFault): Service {
  const isDead = (): boolean => performance.now() >= OUTAGE.start * 1000
  return async (url, init) => {
    const wasAccepted = !isDead()
    const response = wasAccepted && (await service(url, init))
    if (response && !isDead()) return response
    const signal = init?.signal
    signal?.throwIfAborted()
    return new Promise((_resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason))
      if (fault === 'host hangs') return
      // These are the errors of Node's fetch.
      const cause = wasAccepted
        ? { code: 'ECONNRESET', syscall: 'read' }
        : { code: 'ECONNREFUSED', syscall: 'connect' }
      setTimeout(() => reject(new TypeError('fetch failed', { cause })), REFUSAL_MS)
    })
  }
}
