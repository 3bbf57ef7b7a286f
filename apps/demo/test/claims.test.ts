import { beforeAll, describe, expect, it } from 'vitest'
import { CLIENTS } from '../src/clients'
import { measure } from '../src/measure'
import { badDay, DEFAULT_SEED, expiry, outage } from '../src/scenarios'
import { formatTable } from '../src/table'

// The cap is long enough that only a stall reaches it on a busy machine.
const settings = { seed: DEFAULT_SEED, cap: 3000 }
const runAll = (scenario) =>
  Promise.all(Object.values(CLIENTS).map((connect) => measure(scenario, connect, settings)))

let bare
let loop
let kit

describe('on a bad day', () => {
  beforeAll(async () => {
    ;[bare, loop, kit] = await runAll(badDay)
  })

  it('every client makes the same calls and meets every kind of fault', () => {
    for (const { calls, faults } of [bare, loop, kit]) {
      expect(calls).toBe(72)
      expect(Object.keys(faults).filter((kind) => !faults[kind])).toEqual([])
    }
  })

  it('bare fetch loses exactly the calls that met a fault', () => {
    const faults = Object.values(bare.faults).reduce((sum, count) => sum + count)
    expect(bare).toMatchObject({ requests: 72, succeeded: 72 - faults, duplicateWrites: 0 })
  })

  it('a retry loop writes orders twice', () => {
    expect(loop.duplicateWrites).toBeGreaterThan(0)
  })

  it('the kit completes every call and writes nothing twice, in fewer requests than the loop', () => {
    expect(kit).toMatchObject({ succeeded: 72, duplicateWrites: 0 })
    expect(kit.requests).toBeLessThan(loop.requests)
  })
})

describe('in an outage', () => {
  beforeAll(async () => {
    ;[bare, loop, kit] = await runAll(outage)
  })

  it('every client recovers once the shop is back', () => {
    for (const result of [bare, loop, kit])
      expect(result).toMatchObject({ calls: 30, succeeded: 6 })
  })

  it('the loop multiplies the load, and the kit sends less than half as much', () => {
    expect([bare.requests, loop.requests]).toEqual([30, 24 * 4 + 6])
    expect(kit.requests).toBeLessThan(loop.requests / 2)
  })
})

describe('when the token expires', () => {
  beforeAll(async () => {
    ;[bare, loop, kit] = await runAll(expiry)
  })

  it('bare fetch loses every order, and the loop refreshes for each', () => {
    expect(bare).toMatchObject({ calls: 120, succeeded: 96, refreshes: 0 })
    expect(loop).toMatchObject({ succeeded: 120, refreshes: 24, requests: 120 + 24 + 24 })
  })

  it('the kit fetches each page once, refreshes once and replays each order', () => {
    expect(kit).toMatchObject({ succeeded: 120, refreshes: 1, duplicateWrites: 0 })
    expect(kit.requests).toBe(25 + 24 + 1 + 24)
  })
})

it('prints each figure under its heading', () => {
  const result = {
    calls: 9,
    succeeded: 7,
    requests: 12,
    duplicateWrites: 1,
    refreshes: 2,
    slowest: 40.6,
  }
  expect(formatTable([['kit', result]]).split('\n')).toEqual([
    '       succeeded  server saw  duplicate writes  refreshes  slowest call',
    '  kit        7/9          12                 1          2         41 ms',
  ])
})
