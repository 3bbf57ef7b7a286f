import { cache } from '@kit/cache'
import { createClient } from '@kit/core'
import { onTestFinished, vi } from 'vitest'

export const URL = 'https://api.example.com/items'
export const FRESH = { 'cache-control': 'max-age=60' }
export const START = Date.UTC(2030, 0, 1)
export const httpDate = (seconds) => new Date(START + seconds * 1000).toUTCString()
export const encode = (text) => new TextEncoder().encode(text)
export const text = async (call) => (await call).text()

/** Fakes the clock, and returns a function that moves it on by seconds. */
export function fakeClock() {
  vi.useFakeTimers({ now: START })
  onTestFinished(() => vi.useRealTimers())
  return (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000)
}

/**
 * A client whose global fetch answers with `origin.reply`: headers, or a function of the request
 * that gives headers or a `Response`. The default body is the request's number. `read` makes a
 * call, reads it, and gives the cache's verdict and the body, as in "hit 1".
 */
export function setup(reply = FRESH, options = {}, others = []) {
  const sent = []
  const origin = { reply }
  async function handler(url, init) {
    const request = { url, method: 'GET', headers: {}, ...init, number: sent.length + 1 }
    sent.push(request)
    const answer = typeof origin.reply === 'function' ? await origin.reply(request) : origin.reply
    return 'status' in answer ? answer : new Response(`${request.number}`, { headers: answer })
  }
  vi.stubGlobal('fetch', handler)
  onTestFinished(() => vi.unstubAllGlobals())
  const client = createClient({ plugins: [cache(options), ...others] })
  return { client, sent, origin, handler, read: reader(client) }
}

export function reader(client, defaultUrl = URL) {
  return async (init = {}, url = defaultUrl) => {
    let verdict
    const onCache = (_request, { status }) => {
      verdict = status
    }
    const body = await text(client(url, { ...init, hooks: { onCache } }))
    return `${verdict} ${body}`
  }
}

export const status = (code, headers = {}, body = null) =>
  new Response(body, { status: code, headers })

/** A store that answers later, as a remote one does. */
export function mapStore(map = new Map()) {
  return {
    map,
    get: async (key) => map.get(key),
    set: async (key, value) => void map.set(key, value),
    delete: async (key) => map.delete(key),
  }
}
