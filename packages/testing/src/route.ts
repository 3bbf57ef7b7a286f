import { type MockCall, parseUrl } from './call'

/** Gives the route's `:name` values if the call fits it. */
export type Matcher = (call: MockCall) => MockCall['params'] | undefined

const ROUTE = /^(?:([a-z-]+) +)?(\*|\/(?!\/)\S*|https?:\/\/\S+)$/i
const PARAM = /^:(\w+)$/

/** Compiles a route such as `GET /users/:id`, `/files/*` or `https://api.example.com/users?page=2`. */
export function compileRoute(route: string): Matcher {
  const [, method, target] = ROUTE.exec(route) ?? []
  if (!target) {
    throw new TypeError(`Route "${route}" must be an optional method, then a /path, a URL or *`)
  }
  const pattern = parseUrl(target)
  const origin = /^http/i.test(target) && pattern.origin
  const segments = segmentsOf(pattern)
  const query = [...pattern.searchParams]

  return (call) => {
    const url = parseUrl(call.url)
    const fits =
      (!method || method.toUpperCase() === call.method) &&
      (!origin || origin === url.origin) &&
      query.every(([name, value]) => call.query.getAll(name).includes(value))
    return fits ? matchPath(segments, segmentsOf(url)) : undefined
  }
}

function matchPath(pattern: string[], path: string[]): MockCall['params'] | undefined {
  const isOpen = pattern.at(-1) === '*'
  if (isOpen ? path.length < pattern.length : path.length !== pattern.length) return
  const params: [string, string][] = []
  for (const [index, wanted] of (isOpen ? pattern.slice(0, -1) : pattern).entries()) {
    const segment = path[index]
    const name = PARAM.exec(wanted)?.[1]
    if (name && segment) params.push([name, segment])
    else if (wanted !== segment) return
  }
  return Object.fromEntries(params)
}

function segmentsOf({ pathname }: URL): string[] {
  return pathname.split('/').map((segment) => {
    try {
      return decodeURIComponent(segment)
    } catch {
      // fetch sends a stray % as it is.
      return segment
    }
  })
}
