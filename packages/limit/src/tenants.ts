// A server's quota belongs to the credentials that spent it, while the user's limit is for a whole
// origin. So a pause gets a gate of its own, which only that tenant's calls pass on their way to
// the origin's gate. With the same allowance, it also lets them back at a measured pace.

import type { KitRequest } from '@kit/core'
import { BoundedMap, visitorOf } from '@kit/core/plugin'
import { type Allowance, Gate, type GateControl } from './gate'
import { GateTable } from './gate-table'

/** A signature is new on each request, so to count it would make every call a tenant of its own. */
const SIGNATURE_NAME = /signature|nonce|timestamp|^sig$/i
/** The same within a header, as in AWS Signature Version 4 and OAuth 1. */
const SIGNATURE_PARAMETER = /(signature|nonce|timestamp)=[^\s,]+/gi

/** Past this many, the origin that saw credentials longest ago counts as having seen none. */
const MAX_ORIGINS = 1000

/** The gates of one plugin's tenants. A tenant is an origin with the credentials sent to it. */
export class Tenants {
  readonly table: GateTable
  /** Whether a store may hold a pause that this process has not heard of. */
  private readonly isShared: boolean
  private readonly originsWithCredentials = new BoundedMap<string, true>(MAX_ORIGINS)

  constructor(makeAllowance: (tenant: string, gate: GateControl) => Allowance, isShared: boolean) {
    this.table = new GateTable(
      (tenant, now) => new Gate((gate) => makeAllowance(tenant, gate), now),
    )
    this.isShared = isShared
  }

  /** Whether any call may have a gate to pass. Until then, nobody's credentials are looked at. */
  get areInUse(): boolean {
    return this.isShared || this.table.gates.size > 0
  }

  /**
   * A request's tenant, which holds its credentials in the clear, or `''` if a pause is for the
   * whole origin. The fetch handler is no part of it, since a server makes one for each request.
   */
  identify(origin: string, request: KitRequest): string {
    const { headers, url } = visitorOf(request)
    const credentials = [...headers, ...url]
      .filter(([name]) => !SIGNATURE_NAME.test(name))
      .map(([name, value]) => [name, value.replace(SIGNATURE_PARAMETER, '')])
    if (this.isShared) {
      if (credentials.length) this.originsWithCredentials.set(origin, true)
      // With nobody to tell apart, the origin's own key in the store serves, in one round trip.
      else if (!this.originsWithCredentials.has(origin)) return ''
    }
    return `${origin} ${JSON.stringify(credentials)}`
  }

  /** The gate that a tenant's calls must pass now, if any. */
  gateOf(tenant: string, now: number): Gate | undefined {
    return this.isShared ? this.table.open(tenant, now) : this.table.find(tenant, now)
  }

  isPaused(tenant: string, now: number): boolean {
    return !!this.table.gates.get(tenant)?.isPaused(now)
  }

  /** The calls that wait at the gates of an origin's tenants, or of all tenants. */
  queued(origin: string | undefined): number {
    let count = 0
    for (const [tenant, gate] of this.table.gates)
      if (origin === undefined || tenant.startsWith(`${origin} `)) count += gate.queue.size
    return count
  }
}
