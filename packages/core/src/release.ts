/** Either kind of body: a web stream, or the Node stream that node-fetch gives. */
type Droppable = { cancel?(): Promise<void>; destroy?(): void }

/** Does nothing. For outcomes that nobody is left to hear of. */
export function ignore(): void {}

/** The response beneath SvelteKit's proxy, which copies into the page any body that is touched. */
export function unwrap(response: Response): Response {
  return response.valueOf() as Response
}

/** Frees the connection of a response that nobody will read. */
export function release(response: Response | undefined): void {
  const body: Droppable | null | undefined = response && unwrap(response).body
  // Not awaited: under Next and MSW it may never settle.
  body?.cancel?.().catch(ignore)
  body?.destroy?.()
}
