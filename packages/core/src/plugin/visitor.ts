import { isCredential, isListed } from '../credentials'
import type { KitRequest } from '../request'
import { fingerprint } from './fingerprint'

/** Who is asking, as far as a request shows. All of it is in the clear, so do not store or log it. */
export interface Visitor {
  /**
   * Equal for one visitor within this process. It covers the parts below, and `redirectedFrom`.
   */
  id: string
  /** Stands for the fetch handler, which may add cookies out of sight. `''` if it adds none. */
  handler: string
  /** The headers that hold credentials. */
  headers: [name: string, value: string][]
  /** The user info, under the name `@`, and the query parameters that hold credentials. */
  url: [name: string, value: string][]
  /** The fetch options that may say who is asking, such as `credentials` and `dispatcher`. */
  init: [name: string, value: unknown][]
}

/** The fetch options that are known to say nothing of the visitor. Any other option may. */
const IMPERSONAL_INIT = /^(cache|duplex|integrity|keepalive|mode|next|priority|redirect)$/

/** These hold connections, so two of them differ even if they look alike. */
const BY_REFERENCE = ['agent', 'dispatcher']

/** A place in a list is often named as a credential is: `pageToken`, `$skiptoken`, `start_key`. */
const PAGE_CURSOR =
  /^(\$|x-)?((next|prev|previous|pag(e|ing|ination)|continu(e|ation)|cursor|skip|delta|sync|resum(e|ption)|exclusive|start(ing)?|end|last|evaluated)[-_]?)+(token|key)$/i

/** Says who is asking. Two calls may share data, a token or a cancellation only if the `id` is equal. */
export function visitorOf(request: KitRequest): Visitor {
  const { secrets } = request
  const identifies = ([name]: [string, string]): boolean =>
    isListed(name, secrets) || (isCredential(name) && !PAGE_CURSOR.test(name))
  const [, userInfo, query] = /^(?:[^/?#]*\/\/([^/?#]*)@)?[^?#]*([^#]*)/.exec(request.url) ?? []

  const handler = fingerprint(request.fetchHandler)
  const headers = Object.entries(request.headers).filter(identifies)
  const url = query ? [...new URLSearchParams(query)].filter(identifies) : []
  if (userInfo) url.push(['@', userInfo])
  const init = Object.entries(request.init).filter(
    ([name, value]) => value != null && !IMPERSONAL_INIT.test(name),
  )
  const options = init.map(([name, value]) => [
    name,
    BY_REFERENCE.includes(name) ? fingerprint(value, 0) : fingerprint(value),
  ])
  const earlier = request.redirectedFrom?.visitor
  const id = JSON.stringify([handler, headers.sort(), url.sort(), options.sort(), earlier])
  return { id, handler, headers, url, init }
}
