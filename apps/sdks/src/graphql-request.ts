import { type Client, createClient, type Plugin } from '@kit/core'
import { recommended } from '@kit/preset'
import { getOperationAST, parse } from 'graphql'
import { GraphQLClient } from 'graphql-request'

/** Whether a body, which may be a batch, runs nothing but queries. */
function onlyQueries(body: unknown): boolean {
  try {
    return [JSON.parse(String(body))].flat().every(({ query, operationName }) => {
      return getOperationAST(parse(query), operationName)?.operation === 'query'
    })
  } catch {
    return false
  }
}

const queryAsPost: Plugin = {
  name: 'queryAsPost',
  order: 1150, // past every plugin that repeats or shares a call, and before tracing
  wrap: (next) => (request) =>
    next(request.method === 'QUERY' ? { ...request, method: 'POST' } : request),
}

export function createGraphQL(endpoint: string, base: Client = createClient()): GraphQLClient {
  const client = base
    .extend(recommended({ dedupe: { methods: ['QUERY'] } }))
    .extend({ plugins: [queryAsPost] })
  return new GraphQLClient(endpoint, {
    fetch: (url, init) =>
      client(url, {
        ...init,
        ...(onlyQueries(init?.body) ? { method: 'QUERY' } : { retry: false }),
      }),
  })
}
