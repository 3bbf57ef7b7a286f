/** Either kind of body: a web stream, or the Node stream that node-fetch gives. */
interface Droppable {
  cancel?(): Promise<void>
  destroy?(): Piped
}

interface Piped extends Droppable {
  on(event: 'unpipe', listener: (source: Piped) => void): void
  listenerCount(event: 'data'): number
  resume(): void
}

/** Does nothing. For outcomes that nobody is left to hear of. */
export function ignore(): void {}

/** The response beneath SvelteKit's proxy, which copies into the page any body that is touched. */
export function unwrap(response: Response): Response {
  return response.valueOf() as Response
}

/** Frees the connection of a response that nobody will read. */
export function release(response: Response | undefined): void {
  drop(response && unwrap(response).body)
}

function drop(body: Droppable | null | undefined): void {
  // Not awaited: under Next and MSW it may never settle.
  body?.cancel?.().catch(ignore)
  // node-fetch 2 leaves open the streams that feed a body. One that also feeds a clone must go on.
  body
    ?.destroy?.()
    ?.on('unpipe', (source) => (source.listenerCount('data') ? source.resume() : drop(source)))
}
