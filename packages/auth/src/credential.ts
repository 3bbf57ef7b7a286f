import { abortable, type KitRequest } from '@kit/core'

/** A value, or a function that gives it for each request and may be async. */
export type Source<Value = string> = Value | ((request: KitRequest) => Value | Promise<Value>)

/**
 * Makes the reader of an option that must be text. A fixed value is checked at once, so that an
 * unset environment variable fails at start-up.
 */
export function textSource(
  option: string,
  source: Source,
  { mayBeEmpty = false } = {},
): (request: KitRequest) => Promise<string> {
  function check(value: unknown): string {
    if (typeof value === 'string' && (value || mayBeEmpty)) return value
    const kind = mayBeEmpty ? 'string' : 'non-empty string'
    throw new TypeError(`${option} must be a ${kind}, or a function that gives one`)
  }
  if (typeof source !== 'function') check(source)
  return async (request) =>
    check(
      typeof source === 'function'
        ? await abortable(request.signal, () => source(request))
        : source,
    )
}

/** A copy of `request` with a credential in the header `name`. */
export function withHeader(request: KitRequest, name: string, value: string): KitRequest {
  const headers = { ...request.headers, [name]: value }
  return { ...request, headers, secrets: [...request.secrets, name] }
}
