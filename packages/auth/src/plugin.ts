import type { Handler, KitRequest, Plugin } from '@kit/core'
import type { Scope } from './scope'

/** Every auth plugin is named `auth`, so `{ auth: false }` turns it off and one replaces another. */
export type AuthPlugin = Plugin<{ auth?: false }>

const PLACE = { name: 'auth', order: 500 }

/** A plugin that gives `authorize` the requests within `scope`, and passes others on as they are. */
export function authPlugin(
  scope: Scope,
  authorize: (request: KitRequest, next: Handler) => Promise<Response>,
): AuthPlugin {
  return {
    ...PLACE,
    wrap: (next) =>
      async function withAuth(request) {
        return scope(request) ? authorize(request, next) : next(request)
      },
  }
}

/**
 * Makes one auth plugin of several, for an API that wants more than one credential. Listed side by
 * side in `plugins`, the last would replace the others.
 *
 * @example
 * createClient({ baseUrl, plugins: [combineAuth(apiKey({ value }), bearer({ token }))] })
 */
export function combineAuth(...plugins: AuthPlugin[]): AuthPlugin {
  if (!plugins.length || plugins.some((plugin) => plugin?.name !== PLACE.name))
    throw new TypeError('combineAuth takes one or more auth plugins')
  return {
    ...PLACE,
    wrap: (next) => plugins.reduceRight<Handler>((inner, { wrap }) => wrap?.(inner) ?? inner, next),
  }
}
