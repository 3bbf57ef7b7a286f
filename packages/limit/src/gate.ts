import { whenAborted } from '@kit/core'
import { Queue } from './queue'
import type { Ticket } from './ticket'

/** Decides when the calls of one key may go. It is all that the two plugins differ in. */
export interface Allowance {
  /** Lets one call go and returns 0, or returns the milliseconds after which to ask again. */
  take(now: number, inFlight: number): number
  /** Hears that the upstream wants no calls for `duration` milliseconds. */
  pause?(now: number, duration: number): void
  /** Hears that the last waiting call has left the queue. */
  drained?(): void
  /** Whether it remembers anything that a new allowance would not. */
  isSpent?(now: number): boolean
}

/** Milliseconds between roll calls for each `ROLL_SIZE` calls, so that their cost stays level. */
const ROLL_PERIOD = 1000
const ROLL_SIZE = 100

/** The calls of one key. Whichever is first in the queue asks the allowance for itself. */
export class Gate {
  readonly queue: Queue<Ticket> = new Queue()
  /** Both the waiting calls and those in flight. */
  private readonly tickets = new Set<Ticket>()
  private readonly allowance: Allowance
  private pausedUntil = 0
  private rolledAt: number
  private hadTimeToAnswer = false

  constructor(makeAllowance: (wake: () => void) => Allowance, now: number) {
    this.allowance = makeAllowance(() => this.queue.first()?.ring())
    this.rolledAt = now
  }

  /** Lets a call straight through if nobody is waiting and there is room. */
  tryEnter(ticket: Ticket, now: number): boolean {
    this.callRoll(now)
    if (this.queue.size || this.take(now)) return false
    this.tickets.add(ticket)
    return true
  }

  /** Queues a call until it may go. Its `signal` must not have aborted yet. */
  wait(ticket: Ticket, priority: number, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined
      const stopWaiting = (): void => {
        clearTimeout(timer)
        ticket.onRing = undefined
        unsubscribe()
      }
      const check = (): void => {
        clearTimeout(timer)
        const now = performance.now()
        this.callRoll(now)
        // This also takes back a call that was slow to answer the roll.
        this.tickets.add(ticket)
        ticket.place ??= this.queue.add(ticket, priority)
        const delay = this.queue.first() === ticket ? this.take(now) : Number.POSITIVE_INFINITY
        if (delay) {
          // Every call keeps a timer: Workers end a request that waits on nothing of its own.
          timer = setTimeout(check, Math.ceil(Math.min(delay, this.nextRoll() - now)))
          return
        }
        stopWaiting()
        this.dequeue(ticket)
        resolve()
      }
      const unsubscribe = whenAborted(signal, (reason) => {
        stopWaiting()
        this.leave(ticket)
        reject(reason)
      })
      ticket.onRing = check
      check()
    })
  }

  /** Gives up a call's slot or its place in the queue. Doing so twice is harmless. */
  leave(ticket: Ticket): void {
    this.tickets.delete(ticket)
    this.dequeue(ticket)
  }

  pause(now: number, duration: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, now + duration)
    this.allowance.pause?.(now, duration)
  }

  /** Whether a new gate would behave just as this one. */
  isIdle(now: number): boolean {
    this.callRoll(now)
    return !this.tickets.size && now >= this.pausedUntil && !this.allowance.isSpent?.(now)
  }

  private take(now: number): number {
    if (now < this.pausedUntil) return this.pausedUntil - now
    return this.allowance.take(now, this.tickets.size - this.queue.size)
  }

  private dequeue(ticket: Ticket): void {
    if (ticket.place) this.queue.remove(ticket.place)
    if (ticket.place && !this.queue.size) this.allowance.drained?.()
    ticket.place = undefined
    this.queue.first()?.ring()
  }

  private nextRoll(): number {
    return this.rolledAt + ROLL_PERIOD * Math.ceil((this.tickets.size || 1) / ROLL_SIZE)
  }

  /** When a roll call is due, drops the calls that never answered the last one and rings the rest. */
  private callRoll(now: number): void {
    if (now < this.nextRoll()) return
    this.rolledAt = now
    for (const ticket of this.tickets) {
      if (ticket.isMissing && this.hadTimeToAnswer) this.leave(ticket)
      ticket.isMissing = true
      ticket.ring()
    }
    // Time alone proves nothing: synchronous code can hold the answers back for as long as it runs.
    this.hadTimeToAnswer = false
    Promise.resolve().then(() => {
      this.hadTimeToAnswer = true
    })
  }
}
