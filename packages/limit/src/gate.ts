import { whenAborted } from '@kit/core'
import { Queue } from './priority-queue'
import type { Waiter } from './waiter'

/** Decides when the calls of one key may go. The two plugins differ only in their allowance. */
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

/** What an allowance that learns things later, as from a store, can tell its gate. */
export interface GateControl {
  /** Has the first waiting call ask again. */
  wake(): void
  /** Reports a pause that the allowance already knows of. */
  hold(now: number, duration: number): void
}

/** Milliseconds between checks for stopped calls, for each `CALLS_PER_PERIOD` calls at the gate. */
const CHECK_PERIOD = 1000
const CALLS_PER_PERIOD = 100

/** The calls of one key. Whichever is first in the queue asks the allowance for itself. */
export class Gate implements GateControl {
  readonly queue: Queue<Waiter> = new Queue()
  /** Both the waiting calls and those in flight. */
  private readonly waiters = new Set<Waiter>()
  private readonly allowance: Allowance
  private pausedUntil = 0
  private checkedAt: number
  private hadTimeToAnswer = false

  constructor(makeAllowance: (gate: GateControl) => Allowance, now: number) {
    this.allowance = makeAllowance(this)
    this.checkedAt = now
  }

  /** The calls that have been let through and have not left. */
  get active(): number {
    return this.waiters.size - this.queue.size
  }

  /** Lets a call straight through if nobody is waiting and there is room. */
  tryEnter(waiter: Waiter, now: number): boolean {
    this.checkAlive(now)
    if (this.queue.size || this.take(now)) return false
    this.waiters.add(waiter)
    return true
  }

  /**
   * Queues a call until it may go, or gives `false` once it `mustLeave`. Its `signal` must not have
   * aborted yet.
   */
  wait(waiter: Waiter, priority: number, signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined
      const stopWaiting = (): void => {
        clearTimeout(timer)
        waiter.onWake = undefined
        unsubscribe()
      }
      const check = (): void => {
        clearTimeout(timer)
        const now = performance.now()
        if (waiter.mustLeave?.(now)) {
          stopWaiting()
          this.leave(waiter)
          resolve(false)
          return
        }
        if (this.isPaused(now)) waiter.onPause?.()
        this.checkAlive(now)
        // This also takes back a call that the last check took for stopped.
        this.waiters.add(waiter)
        waiter.place ??= this.queue.add(waiter, priority)
        const delay = this.queue.first() === waiter ? this.take(now) : Number.POSITIVE_INFINITY
        if (delay) {
          // Every call keeps a timer: Workers end a request that waits on nothing of its own.
          timer = setTimeout(check, Math.ceil(Math.min(delay, this.nextCheck() - now)))
          return
        }
        stopWaiting()
        this.dequeue(waiter)
        resolve(true)
      }
      const unsubscribe = whenAborted(signal, (reason) => {
        stopWaiting()
        this.leave(waiter)
        reject(reason)
      })
      waiter.onWake = check
      check()
    })
  }

  /** Gives up a call's slot or its place in the queue. Doing so twice is harmless. */
  leave(waiter: Waiter): void {
    this.waiters.delete(waiter)
    this.dequeue(waiter)
  }

  wake(): void {
    this.queue.first()?.wake()
  }

  /** Wakes the queued calls that must leave, in the order in which they came. */
  dismiss(now: number): void {
    for (const waiter of this.waiters) if (waiter.place && waiter.mustLeave?.(now)) waiter.wake()
  }

  pause(now: number, duration: number): void {
    this.hold(now, duration)
    this.allowance.pause?.(now, duration)
  }

  hold(now: number, duration: number): void {
    if (!this.isPaused(now)) for (const waiter of this.waiters) if (waiter.place) waiter.onPause?.()
    this.pausedUntil = Math.max(this.pausedUntil, now + duration)
  }

  isPaused(now: number): boolean {
    return now < this.pausedUntil
  }

  /** Whether a new gate would behave just as this one. */
  isIdle(now: number): boolean {
    this.checkAlive(now)
    return !this.waiters.size && !this.isPaused(now) && !this.allowance.isSpent?.(now)
  }

  private take(now: number): number {
    if (this.isPaused(now)) return this.pausedUntil - now
    return this.allowance.take(now, this.active)
  }

  private dequeue(waiter: Waiter): void {
    if (waiter.place) this.queue.remove(waiter.place)
    if (waiter.place && !this.queue.size) this.allowance.drained?.()
    waiter.place = undefined
    this.wake()
  }

  private nextCheck(): number {
    return this.checkedAt + CHECK_PERIOD * Math.ceil((this.waiters.size || 1) / CALLS_PER_PERIOD)
  }

  /** When a check is due, drops the calls that never answered the last check, and wakes the rest. */
  private checkAlive(now: number): void {
    if (now < this.nextCheck()) return
    this.checkedAt = now
    for (const waiter of this.waiters) {
      if (waiter.isMissing && this.hadTimeToAnswer) this.leave(waiter)
      waiter.isMissing = true
      waiter.wake()
    }
    // A call counts as stopped only after a promise job, since synchronous code holds answers back.
    this.hadTimeToAnswer = false
    Promise.resolve().then(() => {
      this.hadTimeToAnswer = true
    })
  }
}
