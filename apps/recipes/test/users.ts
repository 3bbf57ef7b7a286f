import { expect, vi } from 'vitest'
import { serve } from '#test'
import { api } from '../src/api'

export const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 10 })

/** Points the recipes at a server that holds each call open until the test answers it. */
export async function serveUsers() {
  const replies = new Map()
  const { url, requests } = await serve((_req, res, seen) => replies.set(seen, res))
  api.config.baseUrl = url

  const open = (id) =>
    [...replies.keys()].filter((seen) => seen.url === `/users/${id}` && !seen.closed)

  async function pending(id) {
    await eventually(() => expect(open(id)).toHaveLength(1))
    return open(id)[0]
  }

  async function answer(id, status = 200) {
    replies
      .get(await pending(id))
      .writeHead(status, { 'content-type': 'application/json' })
      .end(JSON.stringify({ id, name: `user ${id}` }))
  }

  return { requests, pending, answer }
}
