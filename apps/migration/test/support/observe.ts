import { serve } from '#test'

/** `{ value }` or `{ error }`, so that one assertion can cover either end of a call. */
export async function settle(act) {
  try {
    return { value: await act() }
  } catch (error) {
    return { error }
  }
}

/** Runs `act(url, requests)` against a server of its own. `sent` is the first request. */
export async function observe(answer, act) {
  const { url, requests } = await serve(answer)
  return { ...(await settle(() => act(url, requests))), requests, sent: requests[0] }
}

/** What `read` finds on the old library's side, then of the kit's. */
export const sides = ({ old, kit }, read) => [read(old), read(kit)]

export const count = (side) => side.requests.length
export const errorName = (side) => side.error?.name
export const sentUrl = (side) => side.sent?.url
export const sentBody = (side) => side.sent?.body
export const sentType = (side) => side.sent?.headers['content-type']
