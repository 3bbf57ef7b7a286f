import { apiKey, basic, bearer, oauth2 } from '@kit/auth'
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import type { Client, FetchHandler, Plugin } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { rateLimit } from '@kit/limit'
import { poll } from '@kit/poll'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { ConfigError } from '../config/error'
import type { AuthConfig, Config, ConfigIssue, Settings } from '../config/types'

type Feature =
  | 'auth'
  | 'cache'
  | 'circuitBreaker'
  | 'dedupe'
  | 'poll'
  | 'rateLimit'
  | 'retry'
  | 'timeout'
type Options = { [Name in Feature]: Exclude<Settings[Name], false | undefined> }
type Factories = { [Name in Feature]: (options: Options[Name], getToken: FetchHandler) => Plugin }

const FACTORIES: Factories = {
  auth: authPlugin,
  cache,
  circuitBreaker,
  dedupe,
  // Each call brings its own `until`, which has to decode the reply as that call does.
  poll: ({ until: _, ...options }) => poll(options),
  rateLimit,
  retry,
  timeout: (ms) => timeout(ms),
}

/** A client for each request. Plugins set at the top are made once, so requests share their state. */
export function createClients(config: Config, client: Client): Map<string, Client> {
  const faults: ConfigIssue[] = []
  const getToken = tokenHandler(client, config)

  function make<Name extends Feature>(feature: Name, settings: Settings, at: string[]): Plugin[] {
    const options = settings[feature]
    if (options === undefined) return []
    if (options === false) return [absent(feature === 'cache' ? 'caching' : feature)]
    try {
      return [FACTORIES[feature](options as Options[Name], getToken)]
    } catch (error) {
      faults.push({ path: [...at, feature], message: (error as Error).message })
      return []
    }
  }

  function extend(parent: Client, settings: Settings, at: string[]): Client {
    const features = Object.keys(FACTORIES) as Feature[]
    return parent.extend({ plugins: features.flatMap((feature) => make(feature, settings, at)) })
  }

  const shared = extend(client, config, [])
  const clients = new Map<string, Client>()
  for (const [name, def] of Object.entries(config.requests))
    clients.set(name, extend(shared, def, ['requests', name]))
  if (faults.length) throw new ConfigError(faults)
  return clients
}

export function authPlugin(auth: AuthConfig, fetchHandler?: FetchHandler): Plugin {
  switch (auth.type) {
    case 'apiKey':
      return apiKey(auth)
    case 'basic':
      return basic(auth)
    case 'bearer':
      return bearer(auth)
    case 'oauth2':
      return oauth2({ ...auth, fetchHandler })
  }
}

/** Takes the place of any plugin of that name, and does nothing. */
function absent(name: string): Plugin {
  return { name }
}

/** Token requests go through the user's client as well, for its hooks and its fetch handler. */
function tokenHandler(client: Client, { baseUrl, cookies }: Config): FetchHandler {
  return client.extend({
    baseUrl,
    // A token belongs to the client and not to a session, so its request leaves the jar out.
    ...(cookies && { credentials: 'omit' }),
    throwOnHttpError: false,
    plugins: [absent('auth'), absent('transforms')],
  })
}
