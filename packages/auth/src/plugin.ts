import { abortable, type Handler, type KitRequest, type Plugin } from '@kit/core'
import { normalizeRequest } from '@kit/core/plugin'
import type { Scope } from './scope'

/** Every auth plugin is named `auth`, so `{ auth: false }` turns it off and one replaces another. */
export type AuthPlugin = Plugin<{ auth?: false | undefined }>

type Wrap = (next: Handler) => Handler

const NAME = 'auth'
export const ORDER = 500
/** Each plugin's `wrap` without its `onAuth`. A combination raises the hook once, after all. */
const unannounced = new WeakMap<Wrap, Wrap>()

/** The plugin that adds credentials with `sign` and then raises `onAuth`. */
function announcing(sign: Wrap): AuthPlugin {
  const wrap: Wrap = (next) =>
    sign(async function announce(request) {
      await abortable(request.signal, () => request.hooks.onAuth?.(request))
      return next(request)
    })
  unannounced.set(wrap, sign)
  return { name: NAME, order: ORDER, wrap }
}

/** A plugin that gives `authorize` the requests within `scope`, and passes others on as they are. */
export function authPlugin(
  scope: Scope,
  authorize: (request: KitRequest, next: Handler) => Promise<Response>,
): AuthPlugin {
  return announcing(
    (next) =>
      async function withAuth(request) {
        return scope(request) ? authorize(request, next) : next(request)
      },
  )
}

/**
 * Makes one auth plugin of several, for an API that wants more than one credential. Listed side by
 * side in `plugins`, the last would replace the others.
 *
 * @example
 * createClient({ baseUrl, plugins: [combineAuth(apiKey({ value }), bearer({ token }))] })
 */
export function combineAuth(...plugins: AuthPlugin[]): AuthPlugin {
  if (!plugins.length || plugins.some((plugin) => plugin?.name !== NAME))
    throw new TypeError('combineAuth takes one or more auth plugins')
  const wraps = plugins.flatMap(({ wrap }) => (wrap ? (unannounced.get(wrap) ?? wrap) : []))
  const addLayer = (inner: Handler, wrap: Wrap): Handler =>
    wrap((request) => inner(normalizeRequest(request)))
  return announcing((next) => wraps.reduceRight(addLayer, next))
}
