import { exponential, type Random } from './random'

/**
 * - `stall`: in the outage no work starts, so requests pile up in the queue.
 * - `down`: in the outage every request gets a 503 at once.
 * - `flaky`: all along, some requests get a 503 at random.
 * - `tail`: all along, some requests are slow at random.
 * - `none`: the service is well.
 */
export type Fault = 'stall' | 'down' | 'flaky' | 'tail' | 'none'

/** A fetch handler. */
export type Service = (url: string, init?: RequestInit) => Promise<Response>

export interface ServiceOptions {
  fault: Fault
  /** The calls a second that the service was sized for. */
  demand: number
  /** How many seconds of work the queue holds. */
  queueSeconds: number
}

/** When the outage begins and ends, in seconds. */
export const OUTAGE = { start: 15, end: 45 }

const UTILISATION = 0.6
const ROUND_TRIP_MS = 10
const WORK_MS = { fixed: 50, meanExtra: 50 }
const SLOW = { share: 0.02, ms: 2000 }
const FLAKY_SHARE = 0.05

/**
 * A fetch handler backed by a pool of workers and a first-in, first-out queue. The service never
 * learns that a client has given up, so an abandoned request costs as much as any other.
 */
export function createService(
  { fault, demand, queueSeconds }: ServiceOptions,
  random: Random,
): Service {
  const slowShare = fault === 'tail' ? SLOW.share : 0
  const meanSeconds = (WORK_MS.fixed + WORK_MS.meanExtra + slowShare * SLOW.ms) / 1000
  let idle = Math.round((demand * meanSeconds) / UTILISATION)
  const queueLimit = (idle / meanSeconds) * queueSeconds
  const queue: ((status: number) => void)[] = []

  function work(): void {
    if (fault === 'stall' && isOutage()) return
    while (idle) {
      const answer = queue.shift()
      if (!answer) return
      idle--
      const ms = WORK_MS.fixed + exponential(random, WORK_MS.meanExtra)
      const finish = (): void => {
        idle++
        answer(200)
        work()
      }
      setTimeout(finish, random() < slowShare ? ms + SLOW.ms : ms)
    }
  }

  function refuses(): boolean {
    if (fault === 'down' && isOutage()) return true
    return queue.length >= queueLimit || (fault === 'flaky' && random() < FLAKY_SHARE)
  }

  setTimeout(work, OUTAGE.end * 1000)
  return (_url, init) =>
    new Promise((resolve, reject) => {
      const signal = init?.signal
      const giveUp = (): void => reject(signal?.reason)
      signal?.addEventListener('abort', giveUp)
      const answer = (status: number): void => {
        setTimeout(() => {
          signal?.removeEventListener('abort', giveUp)
          if (!signal?.aborted) resolve(new Response(null, { status }))
        }, ROUND_TRIP_MS)
      }
      if (refuses()) return answer(503)
      queue.push(answer)
      work()
    })
}

function isOutage(): boolean {
  const second = performance.now() / 1000
  return second >= OUTAGE.start && second < OUTAGE.end
}
