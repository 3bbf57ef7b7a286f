/** What the kit reads of Next's record of one render. */
interface NextRender {
  cacheComponentsEnabled?: boolean
}

interface PatchedFetch {
  __nextGetStaticStore?(): { getStore(): NextRender | undefined } | undefined
}

/**
 * An object that stands for the render, route handler or action that Next's App Router is running,
 * or `undefined` anywhere else. Next learns a route's tags and lifetime from the fetches that it
 * sees, so there a plugin must not answer a call with what another render fetched.
 */
export function currentNextRender(): NextRender | undefined {
  return (globalThis.fetch as PatchedFetch | undefined)?.__nextGetStaticStore?.()?.getStore()
}
