import { randomUUID } from 'node:crypto'
import { redisStores } from '@kit/redis'
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest'
import { openClient } from './clients'
import { startRedis } from './server'

/** So long that a loaded machine is never taken for an outage. */
export const PATIENT = 10_000

/** A server for the current `describe`, filled in before its first test. */
export function useRedis() {
  const server = {}
  beforeAll(async () => void Object.assign(server, await startRedis()))
  afterAll(() => server.stop())
  return server
}

/** A server for the current test, which may break it. */
export async function ownRedis() {
  const server = await startRedis()
  onTestFinished(server.stop)
  return server
}

/** Stores on a connection of their own. `sent` sees each command, and `peer()` shares the prefix. */
export async function openStores(library, { port }, { client, ...options } = {}) {
  const { redis, ready, close } = await openClient(library, port, client)
  onTestFinished(close)
  await ready
  const settings = {
    prefix: randomUUID(),
    timeout: PATIENT,
    onDown: vi.fn(),
    onUp: vi.fn(),
    ...options,
  }
  return {
    ...redisStores(redis, settings),
    ...settings,
    redis,
    close,
    sent: vi.spyOn(redis, 'eval'),
    peer: () => openStores(library, { port }, { client, prefix: settings.prefix }),
  }
}
