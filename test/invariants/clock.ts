interface Timer {
  at: number
  run: () => void
  isKits: boolean
}

const EPOCH = Date.UTC(2030, 0, 1)
/** Far more than any scenario needs, so only a timer that renews itself for ever gets here. */
const MAX_STEPS = 5000

/**
 * Replaces time and `Math.random` until `restore`. Unlike vitest's fake timers it tells the kit's
 * timers from the scenario's, and costs next to nothing to install. If the scenario
 * `hasSockets`, time stands still until they and undici have nothing left to do.
 */
export function installClock(hasSockets = false) {
  const real = { setTimeout, clearTimeout, date: Date.now, random: Math.random }
  const timers = new Set<Timer>()
  let now = 0
  let draws = 0
  let ticks = 0

  function add(run: () => void, ms: number, isKits: boolean): Timer {
    const timer = { at: now + ms, run, isKits }
    timers.add(timer)
    return timer
  }

  /** undici's timer closes an idle connection, and so outlasts the calls by design. */
  function addIdleTimer(run: () => void, ms: number): Timer {
    const timer = add(run, ms, false)
    const refresh = () => timers.add(Object.assign(timer, { at: now + ms }))
    return Object.assign(timer, { refresh, unref: () => timer })
  }

  globalThis.setTimeout = (run, ms = 0, ...args) =>
    args[0] instanceof WeakRef
      ? addIdleTimer(() => run(...args), ms)
      : add(() => run(...args), Math.max(ms, 1), true)
  globalThis.clearTimeout = (timer) => timers.delete(timer)
  performance.now = () => now
  Date.now = () => EPOCH + Math.floor(now)
  Math.random = () => (++draws * 0.618034) % 1

  return {
    now: () => now,
    /** A number that grows with each use, to order the events of one instant. */
    tick: () => ++ticks,
    after: (ms: number, run: () => void) => add(run, ms, false),
    cancel: (timer?: Timer) => timers.delete(timer),
    sleep: (ms: number) => new Promise<void>((resolve) => add(resolve, ms, false)),
    kitTimers: () => [...timers].filter((timer) => timer.isKits).length,

    /** Fires timers in turn, with all promise jobs between them, until `isDone` or none is left. */
    async run(isDone = () => false) {
      for (let step = 0; step < MAX_STEPS; step++) {
        do await new Promise(setImmediate)
        while (hasSockets && process.getActiveResourcesInfo().includes('Immediate'))
        if (isDone() || !timers.size) return
        let next: Timer | undefined
        for (const timer of timers) if (!next || timer.at < next.at) next = timer
        timers.delete(next)
        now = next.at
        next.run()
      }
    },

    restore() {
      globalThis.setTimeout = real.setTimeout
      globalThis.clearTimeout = real.clearTimeout
      Date.now = real.date
      Math.random = real.random
      delete performance.now
    },
  }
}
