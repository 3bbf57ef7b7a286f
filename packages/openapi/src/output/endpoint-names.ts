// A clash is settled by what the operations are, never by their order. Otherwise a new operation
// could take over a name, and a program's calls would go to it with no error.
import { createApi } from '@kit/api'
import type { Entry } from '../operations/model'
import { camelCase, NamePool, sortedBy } from './identifiers'

const KEYWORDS =
  `arguments await break case catch class const continue debugger default delete do else
enum eval export exports extends false finally for function globalThis if implements import in
instanceof interface let new null package private protected public require return static super switch
this throw true try typeof undefined var void while with yield`.split(/\s/)

/** What the output itself imports and exports. */
const OWN_NAMES = ['baseUrl', 'endpoints', 'events', 'exactJson', 'ndjson', 'operation']

type Found = Omit<Entry, 'name'>

/** Names each operation, and sorts them by name. One that did not get its plain name has a `notice`. */
export function nameEndpoints(operations: Found[]): (Entry & { notice?: string })[] {
  const api = createApi()
  const isReserved = (name: string): boolean =>
    name in api || name === 'then' || KEYWORDS.includes(name) || OWN_NAMES.includes(name)

  const groups = new Map<string, Found[]>()
  for (const operation of sortedBy(operations, ({ path, method }) => `${path} ${method}`)) {
    const wanted = camelCase(idOf(operation)) || routeName(operation)
    const group = groups.get(wanted) ?? []
    groups.set(wanted, group)
    group.push(operation)
  }

  const pool = new NamePool(groups.keys())
  const named = [...groups].flatMap(([wanted, group]) => {
    const exact = group.length > 1 ? group.filter((operation) => idOf(operation) === wanted) : group
    const owner = exact.length === 1 && !isReserved(wanted) ? exact[0] : undefined
    return group.map((operation) => {
      if (operation === owner) return { ...operation, name: wanted }
      const route = routeName(operation)
      const longer = route === wanted ? wanted : camelCase(`${wanted} ${route}`)
      const name = pool.take(group.length > 1 ? longer : `${wanted}Endpoint`)
      const cause = group.length > 1 ? 'fits several operations' : 'is reserved'
      return { ...operation, name, notice: `The name ${wanted} ${cause}, so this one is ${name}` }
    })
  })
  return sortedBy(named, ({ name }) => name)
}

function idOf({ node }: Found): string {
  return node.get('operationId').text ?? ''
}

/** `GET /users/{id}/posts` gives `getUsersByIdPosts`. */
function routeName({ method, path }: Found): string {
  return camelCase(
    `${method.toLowerCase()} ${path === '/' ? 'root' : path.replaceAll('{', ' by ')}`,
  )
}
