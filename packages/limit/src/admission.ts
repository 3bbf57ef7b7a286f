import { type KitRequest, whenAborted } from '@kit/core'
import { QueueFullError } from './error'
import type { Gate } from './gate'
import { type GateTable, MAX_KEYS } from './gate-table'
import type { Settings } from './options'
import { QueueReport } from './queue-report'
import type { Tenants } from './tenants'
import { Waiter } from './waiter'

/** What all the calls of one plugin share. */
export interface Limit extends Settings {
  name: string
  table: GateTable
  /** Absent when the user's `key` decides who shares a pause. */
  tenants: Tenants | undefined
}

/** A request carries the admission that holds a slot for it, if a limit further out has one. */
export const SLOT: unique symbol = /* @__PURE__ */ Symbol('slot')
type SlotHolder = KitRequest & { [SLOT]?: Admission }

/** One attempt's way through a limit: past its tenant's gate if there is one, then its key's. */
export class Admission {
  private readonly limit: Limit
  private readonly request: SlotHolder
  private readonly key: string
  private readonly priority: number
  private readonly waiter = new Waiter()
  private gate: Gate | undefined
  private atTenant: { gate: Gate; waiter: Waiter } | undefined
  private knownTenant: string | undefined
  private state: 'outside' | 'inside' | 'over' = 'outside'
  /** Set while the slot of a limit further out has been given back. */
  private suspended: Admission | undefined

  constructor(limit: Limit, request: KitRequest) {
    this.limit = limit
    this.request = request
    this.key = limit.keyOf(request)
    this.priority = limit.priorityOf(request)
  }

  /** Lets the attempt in at once if nothing stands in its way. */
  tryEnter(): boolean {
    const now = performance.now()
    if (this.request.signal?.aborted || this.tenantGate(now)) return false
    this.gate = this.limit.table.open(this.key, now)
    if (!this.gate?.tryEnter(this.waiter, now)) return false
    this.state = 'inside'
    return true
  }

  /** Waits until the attempt may go. One that `isReturning` is not refused for a full queue. */
  async enter(isReturning = false): Promise<void> {
    const report = new QueueReport(this.limit.name, this.request)
    try {
      let isMoved = isReturning
      for (;;) {
        const gate = this.tenantGate(performance.now())
        if (gate) await this.passTenantGate(gate, isMoved, report)
        if (this.suspended) await this.resume(this.suspended)
        if (await this.passKeyGate(isReturning, report)) break
        // The tenant was paused meanwhile, and its calls must not stand in the way of others.
        this.leaveGates()
        isMoved = true
      }
    } catch (error) {
      report.end(error instanceof QueueFullError ? 'refused' : 'aborted')
      throw error
    }
    report.end('admitted')
    // A plugin between two limits may have ended the attempt while it waited for its slot again.
    if (this.state === 'over') this.leaveGates()
    else this.state = 'inside'
  }

  /** Holds back the calls that share this attempt's quota. */
  pause(duration: number): void {
    const now = performance.now()
    const { tenant, limit } = this
    if (!tenant) {
      this.gate?.pause(now, duration)
      return
    }
    const gate = limit.tenants?.table.open(tenant, now)
    const isNews = !gate?.isPaused(now)
    gate?.pause(now, duration)
    if (isNews) this.gate?.dismiss(now)
  }

  /** Gives up whatever the attempt holds, for good. */
  end(): void {
    this.state = 'over'
    this.leaveGates()
  }

  private get tenant(): string {
    this.knownTenant ??= this.limit.tenants?.identify(this.key, this.request) ?? ''
    return this.knownTenant
  }

  private tenantGate(now: number): Gate | undefined {
    const { tenants } = this.limit
    return tenants?.areInUse && this.tenant ? tenants.gateOf(this.tenant, now) : undefined
  }

  private passTenantGate(
    gate: Gate,
    isMoved: boolean,
    report: QueueReport,
  ): Promise<boolean> | boolean {
    const waiter = new Waiter()
    waiter.onPause = () => this.suspend()
    this.atTenant = { gate, waiter }
    return this.pass(gate, waiter, isMoved, report)
  }

  /** Gives `false` if the tenant is paused before the attempt's turn comes. */
  private passKeyGate(isReturning: boolean, report: QueueReport): Promise<boolean> | boolean {
    const { name, table, tenants } = this.limit
    const now = performance.now()
    this.waiter.mustLeave = (time) => !!tenants?.areInUse && tenants.isPaused(this.tenant, time)
    if (this.waiter.mustLeave(now)) return false
    this.gate = table.open(this.key, now)
    if (this.gate) return this.pass(this.gate, this.waiter, isReturning, report)
    report.begin()
    throw new QueueFullError(`${name} has ${MAX_KEYS} keys in use`, this.request, this.key)
  }

  private pass(
    gate: Gate,
    waiter: Waiter,
    hasRoom: boolean,
    report: QueueReport,
  ): Promise<boolean> | boolean {
    const { request, limit } = this
    const { signal } = request
    if (signal?.aborted) return new Promise((_, reject) => whenAborted(signal, reject))
    if (gate.tryEnter(waiter, performance.now())) return true
    const isFull = !hasRoom && gate.queue.size >= limit.maxQueue
    // The call takes its place before a hook runs, since the hook may abort it or make another.
    const turn = isFull ? undefined : gate.wait(waiter, this.priority, signal)
    report.begin()
    if (turn) return turn
    const problem = `${limit.name} queue is full (maxQueue: ${limit.maxQueue})`
    throw new QueueFullError(problem, request, this.key)
  }

  /** A slot that was held through a pause would keep other tenants waiting for the same time. */
  private suspend(): void {
    const outer = this.request[SLOT]
    if (outer?.state !== 'inside') return
    outer.state = 'outside'
    outer.leaveGates()
    this.suspended = outer
  }

  private async resume(outer: Admission): Promise<void> {
    this.suspended = undefined
    if (outer.state !== 'over') await outer.enter(true)
  }

  private leaveGates(): void {
    const { table, tenants } = this.limit
    const now = performance.now()
    this.gate?.leave(this.waiter)
    table.dropIfIdle(this.key, now)
    if (!this.atTenant) return
    this.atTenant.gate.leave(this.atTenant.waiter)
    this.atTenant = undefined
    tenants?.table.dropIfIdle(this.tenant, now)
  }
}
