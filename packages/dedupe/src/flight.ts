import { abortable, type Handler, KitError, type KitRequest, release, whenAborted } from '@kit/core'
import { type Answer, createAnswer, lacksStream, type Share } from './answer'
import { createHost, waitOnHost } from './host'
import type { Settings } from './options'
import { handOver } from './respond'

/** A request that has no headers yet, and the callers who wait for them. */
export interface Flight {
  /** Sends the request for the call that started the flight. Alone, it gets the response itself. */
  lead(): Promise<Outcome>
  /** Waits for the same request, after `onJoin`. */
  join(request: KitRequest, onJoin: () => unknown): Promise<Outcome>
}

/** What a caller gets. With neither part, it has to send a request of its own. */
export interface Outcome {
  response?: Response
  share?: Share | undefined
}

/** How a flight tells the plugin about itself. */
export interface FlightEvents {
  /** Nobody may join any more. Returns whether anybody could until now. */
  close(): boolean
  /** Takes a success that may be reused. Without it, none is copied for that purpose. */
  keep: ((answer: Answer) => void) | undefined
}

interface Seat {
  outcome?: Outcome & { error?: unknown }
  wake?: () => void
}

/** Prepares one request that outlives any of its callers, and ends when the last has gone. */
export function createFlight(
  leader: KitRequest,
  next: Handler,
  { maxBytes, maxWait }: Settings,
  { close, keep }: FlightEvents,
): Flight {
  const host = createHost()
  const leaderSeat: Seat = {}
  const seats = new Set<Seat>()
  // A leader without a signal stays to the end, and adding one would stop Next memoising the call.
  const controller = leader.signal && new AbortController()
  const abort = (reason?: unknown): void => controller?.abort(reason)

  async function fly(): Promise<void> {
    let source: Response | undefined
    try {
      source = await next(controller ? { ...leader, signal: controller.signal } : leader)
      const wantsCopies = seats.size > 1 || !seats.has(leaderSeat) || (keep && source.ok)
      // An opaque response or a protocol switch cannot be rebuilt.
      if (!wantsCopies || !seats.size || source.status < 200) {
        close()
        if (!seats.has(leaderSeat)) release(source)
        return land((seat) => (seat === leaderSeat ? { response: source } : {}))
      }
      const blob = lacksStream(source) ? await source.blob() : undefined
      const answer = createAnswer(leader, source, host, maxBytes, abort, blob)
      land(() => ({ share: answer() }))
      if (close() && source.ok && (blob?.size ?? 0) <= maxBytes) keep?.(answer)
    } catch (error) {
      close()
      release(source)
      // Any other error may be the leader's own: one from its hook, or a framework's redirect.
      land((seat) => (seat === leaderSeat || error instanceof KitError ? { error } : {}))
    }
  }

  function land(outcomeFor: (seat: Seat) => Seat['outcome']): void {
    for (const seat of seats) {
      seat.outcome = outcomeFor(seat)
      seat.wake?.()
    }
    seats.clear()
  }

  function leave(seat: Seat, reason?: unknown): void {
    const { response, share } = seat.outcome ?? {}
    release(response)
    share?.cursor?.leave()
    seat.wake?.()
    if (!seats.delete(seat) || seats.size) return
    close()
    host(() => abort(reason))
  }

  async function sit(seat: Seat, { signal }: KitRequest, wait: () => unknown): Promise<Outcome> {
    seats.add(seat)
    // At once, so that a call made straight after the abort does not join the abandoned request.
    const stop = whenAborted(signal, (reason) => leave(seat, reason))
    try {
      await abortable(signal, wait)
    } catch (error) {
      leave(seat, error)
      throw error
    } finally {
      stop()
    }
    const { outcome } = seat
    if (outcome && 'error' in outcome) throw outcome.error
    if (outcome) return outcome
    // The request is overdue or its host is gone, so later calls had better not wait for it.
    close()
    leave(seat)
    return {}
  }

  return {
    async lead() {
      const { response, share } = await sit(leaderSeat, leader, fly)
      return { response: response && handOver(leader, response, abort), share }
    },
    join(request, onJoin) {
      const seat: Seat = {}
      return sit(seat, request, async () => {
        await onJoin()
        if (!seats.has(seat)) return
        const subscribe = (wake: () => void): void => {
          seat.wake = wake
        }
        await waitOnHost(host, subscribe, maxWait)
      })
    },
  }
}
