import { eventually } from './assert.js'

/**
 * Has the upstream at `origin` answer a new base URL with `replies` in turn, the last one for good.
 * test/support/upstream.ts says what a reply can be.
 */
export async function script(origin, ...replies) {
  const post = async (url, body) => (await fetch(url, { method: 'POST', body })).text()
  const id = await post(`${origin}/scripts`, JSON.stringify(replies))
  const seen = async () => (await fetch(`${origin}/seen/${id}`)).json()
  return {
    baseUrl: `${origin}/play/${id}`,
    /** `{ method, path, headers, body, closed }` for each request so far. */
    seen,
    count: async () => (await seen()).length,
    arrived: (count = 1) => eventually(async () => (await seen()).length >= count),
    closed: (index = 0) => eventually(async () => (await seen())[index]?.closed),
    /** Lets the replies that are held go on, now and later. */
    release: () => post(`${origin}/release/${id}`),
  }
}
