// The ways in which a server can tell visitors apart.
import { MIRROR } from './urls'

/** Whether every visitor starts with the same token, and has their own only after a refresh. */
export const hasCommonToken = ({ plugins }) =>
  ['fixedBearer', 'guestBearer'].includes(plugins.auth?.kind)

/** Says who is asking, as an agent with a client certificate does. It has no fields to compare. */
class Dispatcher {
  #visitor
  constructor(visitor) {
    this.#visitor = visitor
  }
  get visitor() {
    return this.#visitor
  }
}

/** What tells visitors apart. `auth` falls back to `handler` when no auth plugin does that. */
export function identityOf(scenario) {
  const { identity, plugins } = scenario
  return identity === 'auth' && (!plugins.auth || hasCommonToken(scenario)) ? 'handler' : identity
}

/** The options of a visitor's own client. */
export function optionsFor(visitor, scenario, network) {
  const hooks = { visitor: () => visitor }
  switch (identityOf(scenario)) {
    case 'handler':
      return { hooks, fetchHandler: network.handlerFor(visitor) }
    case 'cookie':
      return { hooks, headers: { cookie: `session=${visitor}` } }
    case 'dispatcher':
      return { hooks, dispatcher: new Dispatcher(visitor) }
    case 'hook':
      hooks.transformRequest = (request) => ({
        ...request,
        headers: { ...request.headers, Cookie: `session=${visitor}` },
      })
      return { hooks }
    default:
      return { hooks }
  }
}

/** The URL that a visitor calls. */
export function urlFor({ path, visitor }, scenario) {
  if (identityOf(scenario) !== 'query' || path.startsWith(MIRROR)) return path
  return `${path}${path.includes('?') ? '&' : '?'}access_token=${visitor}-session`
}
