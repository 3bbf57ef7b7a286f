import { KitError, type KitRequest } from '@kit/core'

const MAX_LISTED = 10

/** No route of a `mockFetch` fits a call. A client passes it on as it is and does not retry it. */
export class UnmatchedCallError extends KitError {
  static override readonly kitName: string = 'UnmatchedCallError'

  constructor(request: KitRequest, routes: readonly string[]) {
    // A route's query may hold a key, so only the names are shown.
    const listed = routes.slice(0, MAX_LISTED).map((route) => route.replace(/=[^&]*/g, '=…'))
    if (routes.length > MAX_LISTED) listed.push(`${routes.length - MAX_LISTED} more`)
    super(`No mock route matches (routes: ${listed.join(', ') || 'none'})`, request)
  }
}
