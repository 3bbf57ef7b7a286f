import { createClient, KitError, type KitRequest } from '@kit/core'
import { receive } from './body'
import { encodeCall, type MockCall } from './call'
import { UnmatchedCallError } from './error'
import { compileReply, type MockReply, type Responder } from './reply'
import { compileRoute } from './route'

/**
 * Replies by route, such as `'GET /users/:id'`. The first route that fits a call answers it. A
 * list is used in order, and its last reply repeats.
 */
export type MockRoutes = Record<string, MockReply | readonly MockReply[]>

/** A `fetch` that answers from routes. */
export interface MockFetch {
  (input: string | URL | Request, init?: RequestInit): Promise<Response>
  /** Every call so far, oldest first, matched or not. */
  readonly calls: readonly MockCall[]
  /** Forgets the calls and starts every list of replies again. */
  reset(): void
}

const MAX_CALLS = 100_000

/**
 * Makes a `fetch` that answers from `routes`, records its calls and never uses the network. A call
 * that fits no route rejects with an `UnmatchedCallError`.
 *
 * @example
 * const fetchHandler = mockFetch({ 'GET /users/:id': [503, { json: { name: 'Ada' } }] })
 * await createClient({ fetchHandler, plugins: [retry()] })('/users/1')
 * fetchHandler.calls.length // 2
 */
export function mockFetch(routes: MockRoutes = {}): MockFetch {
  if (!globalThis.Response)
    throw new TypeError(
      "mockFetch needs the global Response. In Jest's jsdom, import 'whatwg-fetch'",
    )
  const calls: MockCall[] = []
  const table = Object.entries(routes).map(([route, replies]) => {
    const responders = [replies].flat().map((reply) => compileReply(route, reply))
    if (!responders.length) throw new TypeError(`Route "${route}" has an empty list of replies`)
    return { route, match: compileRoute(route), responders, served: 0 }
  })

  function route(request: KitRequest, call: MockCall): Responder {
    for (const entry of table) {
      const params = entry.match(call)
      if (!params) continue
      call.params = params
      return entry.responders[Math.min(entry.served++, entry.responders.length - 1)] as Responder
    }
    const known = table.map((entry) => entry.route)
    return () => Promise.reject(new UnmatchedCallError(request, known))
  }

  async function answer(request: KitRequest): Promise<Response> {
    if (calls.length >= MAX_CALLS) {
      throw new KitError(`mockFetch holds ${MAX_CALLS} calls and needs a reset()`, request)
    }
    const { call, upload } = encodeCall(request)
    calls.push(call)
    // Chosen before the body is read, so that replies go out in the order of `calls`.
    const respond = route(request, call)
    if (upload) call.body = await receive(request, upload)
    return respond(request, call)
  }

  // A client already accepts all that fetch does and ends a call on abort. This one's only plugin
  // never calls `next`.
  const client = createClient({ plugins: [{ name: 'mockFetch', wrap: () => answer }] })

  return Object.assign((input: string | URL | Request, init?: RequestInit) => client(input, init), {
    calls,
    reset(): void {
      calls.length = 0
      for (const entry of table) entry.served = 0
    },
  })
}
