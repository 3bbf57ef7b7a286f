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

/**
 * openapi-fetch hands over a call's options as properties of its `Request`. Routers keep their own
 * data there too, so only these names and the plugins' count as options.
 */
const CALL_OPTION = /^(dispatcher|fetchHandler|hooks|next|throwOnHttpError)$/

/** Fills in `init` from a `Request`. Its body is read here, once, so that it can be sent again. */
export async function optionsFromRequest(
  input: Request & { agent?: unknown },
  init: CallOptions,
  plugins: ReadonlyMap<string, unknown>,
): Promise<CallOptions> {
  const { signal = input.signal, headers = input.headers } = init
  const options: Record<string, unknown> = { ...init, signal, headers }
  const defaults: typeof input = new Request(input.url)
  for (const key of SETTINGS) {
    // A service worker's requests have the mode "navigate", which fetch refuses in `init`.
    if (input[key] !== defaults[key] && input[key] !== 'navigate') options[key] ??= input[key]
  }
  for (const [key, value] of Object.entries(input)) {
    const isOption = plugins.has(key) || CALL_OPTION.test(key)
    if (isOption && value != null && value !== classDefault(input, key)) options[key] ??= value
  }
  // Firefox and React Native have no `body` property, so only the bytes can tell.
  if (init.body == null && input.body !== null) {
    const bytes = await abortable(signal ?? undefined, () => input.arrayBuffer())
    if (bytes.byteLength) options.body = bytes
  }
  return options
}

/** The value that nobody chose, since the request's class sets it: node-fetch 2 has `timeout: 0`. */
function classDefault(input: Request, key: string): unknown {
  try {
    return new (input.constructor as typeof Request)(input.url)[key as keyof Request]
  } catch {
    // A framework's subclass may need other arguments.
  }
}
