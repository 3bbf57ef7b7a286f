import type { ResponseHead } from '@kit/core'

/**
 * Changes what a response and its clones say of themselves. The response stays the handler's own
 * object, because a rebuilt one would give node-fetch's users another kind of body during an outage.
 * A frozen mock is left as it is.
 */
export function setFacts(response: Response, facts: Partial<ResponseHead>): Response {
  const { clone } = response
  const own = clone ? { ...facts, clone: () => setFacts(clone.call(response), facts) } : facts
  for (const [name, value] of Object.entries(own))
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true })
  return response
}
