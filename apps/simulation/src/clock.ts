import { setImmediate as promisesSettled } from 'node:timers/promises'
import type { Random } from './random'

interface Timer {
  fire: (() => void) | undefined
}

/**
 * Runs `start` and every timer that follows from it, on a clock that begins at 0 and never waits.
 * Plugins read time and chance from globals, so those are replaced until the last timer has fired.
 */
export async function onVirtualClock(random: Random, start: () => void): Promise<void> {
  const due = new Map<number, Timer[]>()
  let now = 0

  function setTimeout(callback: (value: unknown) => void, ms = 0, value?: unknown): Timer {
    const timer = { fire: () => callback(value) }
    const time = now + Math.max(Math.round(ms), 1)
    if (!due.get(time)?.push(timer)) due.set(time, [timer])
    return timer
  }

  function clearTimeout(timer: Timer | undefined): void {
    if (timer) timer.fire = undefined
  }

  const restorers = [
    replace(globalThis, 'setTimeout', setTimeout),
    replace(globalThis, 'clearTimeout', clearTimeout),
    replace(performance, 'now', () => now),
    replace(Date, 'now', () => now),
    replace(Math, 'random', random),
    // Nobody reads these errors' stacks, and they are most of the cost of an outage.
    replace(Error, 'stackTraceLimit', 0),
  ]
  try {
    start()
    while (due.size) {
      const timers = due.get(++now)
      due.delete(now)
      if (!timers?.some(({ fire }) => fire)) continue
      for (const timer of timers) timer.fire?.()
      await promisesSettled()
    }
  } finally {
    for (const restore of restorers) restore()
  }
}

function replace(owner: object, key: string, value: unknown): () => void {
  const original: unknown = Reflect.get(owner, key)
  Reflect.set(owner, key, value)
  return () => Reflect.set(owner, key, original)
}
