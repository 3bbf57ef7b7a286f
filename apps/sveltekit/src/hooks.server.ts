import { withHydration } from '@kit/sveltekit'
import { type Handle, type HandleFetch, redirect } from '@sveltejs/kit'

export const handleFetch: HandleFetch = withHydration(async ({ request, fetch }) => {
  const response = await fetch(request)
  if (response.status === 401) redirect(303, '/')
  return response
})

// @kit/api parses by content type, so the browser has to see the one that the server saw.
export const handle: Handle = ({ event, resolve }) =>
  resolve(event, { filterSerializedResponseHeaders: (name) => name === 'content-type' })
