import { setTimeout as sleep } from 'node:timers/promises'
import { bearer } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { retry, wholeBody } from '@kit/retry'
import { timeout } from '@kit/timeout'

/** Resolves with the JSON of a 2xx reply, and rejects otherwise. */
export type Call = (path: string, init?: RequestInit) => Promise<unknown>

/** Makes a client that starts with `token` and gives each attempt `cap` milliseconds, its body included. */
export type Connect = (baseUrl: string, cap: number, token: string) => Call

export const RETRIES = 3
const FIRST_DELAY = 50
/** How long the kit's circuit stays open, in milliseconds. */
export const COOL_DOWN = 200

async function jsonOf(response: Response): Promise<unknown> {
  const json = await response.json()
  if (!response.ok) throw new Error(`HTTP ${response.status}`, { cause: response.status })
  return json
}

async function newToken(call: Call): Promise<string> {
  const { token } = (await call('/token', { method: 'POST' })) as { token: string }
  return token
}

/** Without the cap, a stalled body would hold this client for minutes. */
const bareFetch: Connect = (baseUrl, cap, token) => async (path, init) => {
  const headers = new Headers(init?.headers)
  headers.set('authorization', `Bearer ${token}`)
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), cap)
  try {
    return await jsonOf(
      await fetch(baseUrl + path, { ...init, headers, signal: controller.signal }),
    )
  } finally {
    clearTimeout(timer)
  }
}

/** The usual first fix: try again after any failure, with a new token if it was a 401. */
const retryLoop: Connect = (baseUrl, cap, token) => {
  let attempt = bareFetch(baseUrl, cap, token)
  return async (path, init) => {
    for (let retries = 0; retries < RETRIES; retries++) {
      try {
        return await attempt(path, init)
      } catch (error) {
        if ((error as Error).cause === 401)
          attempt = bareFetch(baseUrl, cap, await newToken(attempt))
        else await sleep(FIRST_DELAY * 2 ** retries)
      }
    }
    return attempt(path, init)
  }
}

const kit: Connect = (baseUrl, cap, token) => {
  const anonymous: Call = async (path, init) => jsonOf(await client(path, { ...init, auth: false }))
  const client = createClient({
    baseUrl,
    plugins: [
      bearer({ token, refresh: (): Promise<string> => newToken(anonymous) }),
      cache(),
      dedupe(),
      retry({ retries: RETRIES, delay: FIRST_DELAY, idempotencyKey: true }),
      circuitBreaker({ threshold: 10, reset: COOL_DOWN }),
      wholeBody(),
      timeout(cap),
    ],
  })
  return async (path, init) => jsonOf(await client(path, init))
}

/** The contenders, by their name in the table. */
export const CLIENTS = { 'bare fetch': bareFetch, 'fetch + retry loop': retryLoop, kit }
