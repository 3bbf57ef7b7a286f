import type { Bytes } from '../body-buffer'
import { type Refilled, TAKE_BYTES } from '../platform/bodies'
import { unwrap } from '../platform/sveltekit'
import { rebuildResponse } from '../rebuild'
import { WHOLE_READS } from '../watch-body'

/**
 * Makes a response whose body has been read readable again, with `bytes` as its body. It stays the
 * handler's own object, which is cheaper than `rebuildResponse` and keeps all that the handler set.
 * A runtime would still find the body used, so this is only for a response that the kit will read.
 */
export function refill(response: Response, bytes: Bytes): Response {
  // SvelteKit's proxy has copied the body into the page, and must not do so twice.
  const target: Refilled = unwrap(response)
  if (!Object.isExtensible(target)) return rebuildResponse(target, bytes)
  let held: Bytes | undefined = bytes
  let copy: Response | undefined

  function take(): Bytes | undefined {
    const taken = held
    held = undefined
    return taken
  }
  /** Only a hook or a plugin that reads in the usual ways pays for a real copy. */
  function currentCopy(): Response | undefined {
    if (held) copy = rebuildResponse(target, take() as Bytes)
    return copy
  }

  target[TAKE_BYTES] = take
  for (const name of [...WHOLE_READS, 'clone'] as const) {
    const own: (() => unknown) | undefined = target[name]
    if (own) target[name] = () => (currentCopy()?.[name]() ?? own.call(target)) as never
  }
  return Object.defineProperties(target, {
    body: {
      get: () => currentCopy()?.body ?? Reflect.get(Object.getPrototypeOf(target), 'body', target),
      configurable: true,
    },
    bodyUsed: { get: () => copy?.bodyUsed ?? !held, configurable: true },
  })
}
