import type { Command, Driver } from './client'
import { pingKey } from './keys'
import type { Settings } from './options'

/** Redis as the stores see it: a key's node answers in time, or it is down and refuses at once. */
export interface Connection {
  run(...command: Command): Promise<unknown>
  /** Whether any node is down. */
  hasOutage(): boolean
  /** `listener` runs when a node's outage ends, so that what it sends goes ahead of every call. */
  onRecovery(listener: () => void): void
}

/** An outage covers the node that holds `key`, and so passes to a replica that takes over. */
interface Outage {
  error: unknown
  key: string
  pinging: boolean
}

const PING_INTERVAL = 250
const REFRESH_INTERVAL = 1000
/** A client may drop a command and never settle it, so a ping is not awaited for ever. */
const PING_PATIENCE = 30_000
/** A write, since a server that is full or read-only still answers `PING`. */
const PING = `return redis.call('SET', KEYS[1], '', 'PX', 1)`

/**
 * A node's first failure begins its outage. Until that ends, the node is sent only one ping at a
 * time, from the background: no call pays to learn that it is still down, and no queue grows.
 */
export function connect(driver: Driver, { timeout, onDown, onUp }: Settings): Connection {
  const recoveryListeners: (() => void)[] = []
  const outages = new Set<Outage>()
  const { topology } = driver
  let used = false
  let starting: Promise<unknown> | undefined

  const ping = (key: string): Promise<unknown> => driver.send([PING, [pingKey(key)]])

  const outageFor = (key: string): Outage | undefined =>
    [...outages].find((outage) => topology?.nodeOf(outage.key) === topology?.nodeOf(key))

  /** Pings the key that failed, so that on a cluster it is the failed node that must answer. */
  async function awaitRecovery(outage: Outage): Promise<void> {
    outage.pinging = true
    // On a timer of its own, since a ping to a dead master may hang until the map has changed.
    const refreshing = setInterval(() => {
      if (driver.status() === 'ready') topology?.refresh(pingKey(outage.key)).catch(() => {})
    }, REFRESH_INTERVAL).unref()
    while (driver.status() !== 'closed') {
      await new Promise((resolve) => setTimeout(resolve, PING_INTERVAL).unref())
      if (driver.status() !== 'ready' || !(await answersInTime(outage.key))) continue
      outages.delete(outage)
      for (const listener of recoveryListeners) listener()
      if (!outages.size) notify(onUp)
      break
    }
    clearInterval(refreshing)
    outage.pinging = false
  }

  async function answersInTime(key: string): Promise<boolean> {
    const start = performance.now()
    try {
      await within(Math.max(timeout, PING_PATIENCE), ping(key), 'background')
      return performance.now() - start <= timeout
    } catch {
      return false
    }
  }

  async function send(command: Command): Promise<unknown> {
    // A process's first calls may come while its client still connects. One ping waits for them all.
    if (!used && driver.status() === 'connecting') {
      starting = within(timeout, ping(command[1][0])).finally(() => {
        starting = undefined
      })
    }
    used = true
    if (starting) await starting
    else if (driver.status() !== 'ready') throw new Error('The Redis client is not connected')
    return within(timeout, driver.send(command))
  }

  return {
    async run(...command) {
      const [key] = command[1]
      let outage = outageFor(key)
      try {
        if (!outage) return await send(command)
      } catch (error) {
        if (!outages.size) notify(() => onDown?.(error))
        outage = outageFor(key) ?? { error, key, pinging: false }
        outages.add(outage)
      }
      const { error, pinging } = outage
      // Pings stop when the client is closed. It may have been opened again since.
      if (!pinging) void awaitRecovery(outage)
      throw error
    },
    hasOutage: () => outages.size > 0,
    onRecovery(listener) {
      recoveryListeners.push(listener)
    },
  }
}

/**
 * Rejects if `reply` takes longer than `timeout`. The time is counted in quarters, so that a
 * blocked event loop uses up only one and is not taken for a slow Redis. A wait in the background
 * does not keep the process alive.
 */
function within(timeout: number, reply: Promise<unknown>, mode?: 'background'): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let quarters = 0
    const timer = setInterval(() => {
      if (++quarters < 4) return
      clearInterval(timer)
      reject(new Error(`Redis did not answer within ${timeout} ms`))
    }, timeout / 4)
    if (mode) timer.unref()
    reply.then(resolve, reject).finally(() => clearInterval(timer))
  })
}

/** A listener's fault must not fail a call, nor crash the process from the background. */
function notify(listener: (() => unknown) | undefined): void {
  Promise.resolve()
    .then(listener)
    .catch(() => {})
}
