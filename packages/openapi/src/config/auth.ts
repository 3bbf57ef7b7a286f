// Turns security schemes into a config's `auth`. The variables have fixed names, so that a document
// cannot choose which of a user's secrets is sent.
import { parseUrl } from '@kit/core/plugin'
import type { Document } from '../document/document'
import type { Node } from '../document/node'
import { excerpt } from '../document/problems'
import type { Entry } from '../operations/model'
import { securitySchemes } from '../operations/security'
import { NamePool } from '../output/identifiers'
import { isLiteral } from './literal'

/** The settings that give a request its credentials. */
export interface Credentials {
  auth?: Record<string, string> | undefined
  headers: Record<string, string>
  params: Record<string, string>
}

export class AuthWriter {
  readonly variables: string[] = []
  readonly #document: Document
  readonly #baseUrl: string
  readonly #schemes: Map<string, Node>
  readonly #pool = new NamePool()
  readonly #byScheme = new Map<string, string>()
  /** The schemes that requests already use. Fewer schemes need fewer variables. */
  readonly #used = new Set<string>()

  constructor(document: Document, baseUrl: string) {
    this.#document = document
    this.#baseUrl = baseUrl
    this.#schemes = securitySchemes(document)
  }

  credentialsOf({ node }: Entry): Credentials {
    const security = (node.has('security') ? node : this.#document.root).get('security')
    // An empty requirement makes credentials optional, and they are still worth sending.
    const offered = security
      .items()
      .map((requirement) => requirement.members())
      .filter((schemes) => schemes.length)
    const usable = offered.filter((schemes) =>
      schemes.every(({ key }) => kindOf(this.#schemes.get(key))),
    )
    const chosen =
      usable.find((schemes) => schemes.every(({ key }) => this.#used.has(key))) ?? usable[0]
    if (offered.length && !chosen)
      security.warn('A config has no auth for these schemes, so add it yourself')

    const credentials: Credentials = { headers: {}, params: {} }
    // `auth` holds one scheme. An API key can also be a plain header or parameter, so those go last.
    const isKey = ({ key }: Node): number => Number(kindOf(this.#schemes.get(key)) === 'apiKey')
    for (const requirement of [...(chosen ?? [])].sort((one, other) => isKey(one) - isKey(other))) {
      this.#used.add(requirement.key)
      this.#add(credentials, requirement)
    }
    return credentials
  }

  #add(credentials: Credentials, requirement: Node): void {
    const scheme = this.#schemes.get(requirement.key) as Node
    const kind = kindOf(scheme)
    const variable = (name: string): string => this.#variable(requirement.key, name)
    if (kind === 'apiKey') {
      const [name, location, value] = [
        `${scheme.get('name').text}`,
        scheme.get('in').text,
        variable('API_KEY'),
      ]
      const { headers, params } = credentials
      if (location === 'cookie')
        headers.cookie = `${headers.cookie ? `${headers.cookie}; ` : ''}${name}=${value}`
      else if (credentials.auth) (location === 'query' ? params : headers)[name] = value
      else
        credentials.auth = {
          type: 'apiKey',
          in: location === 'query' ? 'query' : 'header',
          name,
          value,
        }
    } else if (credentials.auth) {
      requirement.warn(`A request has one auth, so ${excerpt(requirement.key)} is left out`)
    } else if (kind === 'basic') {
      credentials.auth = {
        type: 'basic',
        username: variable('API_USERNAME'),
        password: variable('API_PASSWORD'),
      }
    } else {
      credentials.auth = this.#clientCredentials(scheme, requirement) ?? {
        type: 'bearer',
        token: variable('API_TOKEN'),
      }
    }
  }

  /** Any other flow needs a person, who then has a token. */
  #clientCredentials(scheme: Node, requirement: Node): Credentials['auth'] {
    const flow =
      scheme.get('flow').text === 'application'
        ? scheme
        : scheme.get('flows').get('clientCredentials')
    const given = flow.get('tokenUrl').text
    const tokenUrl = given && isLiteral(given) && parseUrl(given, this.#baseUrl)?.href
    if (!tokenUrl || !/^https?:\/\/[^@/]+\//.test(tokenUrl)) return undefined
    const scope = requirement.texts().filter(isLiteral).join(' ')
    const clientId = this.#variable(requirement.key, 'API_CLIENT_ID')
    const clientSecret = this.#variable(requirement.key, 'API_CLIENT_SECRET')
    return { type: 'oauth2', tokenUrl, clientId, clientSecret, ...(scope && { scope }) }
  }

  #variable(scheme: string, wanted: string): string {
    const key = `${wanted} ${scheme}`
    let name = this.#byScheme.get(key)
    if (!name) {
      name = this.#pool.take(wanted)
      this.#byScheme.set(key, name)
      this.variables.push(name)
    }
    return `\${env.${name}}`
  }
}

function kindOf(scheme: Node | undefined): 'apiKey' | 'basic' | 'bearer' | undefined {
  const type = scheme?.get('type').text
  const name = (type === 'http' ? scheme?.get('scheme').text : type)?.toLowerCase()
  if (name === 'apikey')
    return /^[\w.~!$*-]+$/.test(scheme?.get('name').text ?? '') ? 'apiKey' : undefined
  if (name === 'basic') return name
  return name === 'bearer' || name === 'oauth2' || name === 'openidconnect' ? 'bearer' : undefined
}
