import type { Command, Driver } from './client'
import { pingKey } from './keys'
import type { Settings } from './options'

/** Redis as the stores see it: it answers in time, or it is down and refuses at once. */
export interface Connection {
  run(...command: Command): Promise<unknown>
  /** `listener` runs when an outage ends, so that what it sends goes ahead of every call. */
  onRecovery(listener: () => void): void
}

const PING_INTERVAL = 250
/** A client may drop a command and never settle it, so a ping is not awaited for ever. */
const PING_PATIENCE = 30_000
/** A write, since a server that is full or read-only still answers `PING`. */
const PING = `return redis.call('SET', KEYS[1], '', 'PX', 1)`

/**
 * The first failure begins an outage. Until it ends, nothing is sent but one ping at a time, from
 * the background: no call pays to learn that Redis is still down, and no queue grows.
 */
export function connect(driver: Driver, { timeout, onDown, onUp }: Settings): Connection {
  const recoveryListeners: (() => void)[] = []
  let outage: { error: unknown; key: string; pinging: boolean } | undefined
  let used = false
  let starting: Promise<unknown> | undefined

  const ping = (key: string): Promise<unknown> => driver.send([PING, [pingKey(key)]])

  /** Pings the key that failed, so that on a cluster it is the failed node that must answer. */
  async function awaitRecovery(current: NonNullable<typeof outage>): Promise<void> {
    current.pinging = true
    while (driver.status() !== 'closed') {
      await new Promise((resolve) => setTimeout(resolve, PING_INTERVAL).unref())
      if (driver.status() !== 'ready' || !(await answersInTime(current.key))) continue
      outage = undefined
      for (const listener of recoveryListeners) listener()
      notify(onUp)
      return
    }
    current.pinging = false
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
      try {
        if (!outage) return await send(command)
      } catch (error) {
        if (!outage) notify(() => onDown?.(error))
        outage ??= { error, key: command[1][0], pinging: false }
      }
      const { error, pinging } = outage
      // Pings stop when the client is closed. It may have been opened again since.
      if (!pinging) void awaitRecovery(outage)
      throw error
    },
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
