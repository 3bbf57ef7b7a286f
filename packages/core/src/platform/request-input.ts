import { abortable } from '../abort'
import type { CallOptions } from '../options'

/** `agent` is node-fetch's. A `Request` of undici's does not show its `dispatcher`. */
const SETTINGS = [
  'agent',
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'method',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
] as const

/** Fills in `init` from a `Request`. Its body is read here, once, so that it can be sent again. */
export async function optionsFromRequest(
  input: Request & { agent?: unknown },
  init: CallOptions,
): Promise<CallOptions> {
  const { signal = input.signal, headers = input.headers } = init
  const options: Record<string, unknown> = { ...init, signal, headers }
  const defaults: typeof input = new Request(input.url)
  for (const key of SETTINGS) {
    // A service worker's requests have the mode "navigate", which fetch refuses in `init`.
    if (input[key] !== defaults[key] && input[key] !== 'navigate') options[key] ??= input[key]
  }
  // Firefox and React Native have no `body` property, so only the bytes can tell.
  if (init.body == null && input.body !== null) {
    const bytes = await abortable(signal ?? undefined, () => input.arrayBuffer())
    if (bytes.byteLength) options.body = bytes
  }
  return options
}
