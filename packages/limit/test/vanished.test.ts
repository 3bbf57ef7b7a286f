import { expect, it, vi } from 'vitest'
import { Gate } from '../src/gate'
import { Waiter } from '../src/waiter'
import { repeat, tick, useFakeClock } from './support'

useFakeClock()

const oneSlot = () => new Gate(() => ({ take: (_now, inFlight) => (inFlight ? Infinity : 0) }), 0)

/** As when its incoming request ends on Workers: it answers no wake, and its timer never fires. */
function vanishedAt(gate) {
  const waiter = Object.assign(new Waiter(), { wake() {} })
  if (!gate.tryEnter(waiter, 0)) gate.wait(waiter, 0, undefined)
  vi.clearAllTimers()
}

it('gets past a vanished holder and fifty vanished waiters in two seconds', async () => {
  const gate = oneSlot()
  repeat(51, () => vanishedAt(gate))
  const admitted = vi.fn()
  gate.wait(new Waiter(), 0, undefined).then(admitted)
  await tick(1999)
  expect(admitted).not.toHaveBeenCalled()
  await tick(1)
  expect(admitted).toHaveBeenCalled()
  expect(vi.getTimerCount()).toBe(0)
})

it('recovers through arrivals alone when no live call is waiting', async () => {
  const gate = oneSlot()
  repeat(3, () => vanishedAt(gate))
  expect(gate.tryEnter(new Waiter(), 1000)).toBe(false)
  await tick()
  expect(gate.tryEnter(new Waiter(), 2000)).toBe(true)
})
