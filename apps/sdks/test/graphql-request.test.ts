import { CircuitOpenError } from '@kit/circuit-breaker'
import { TimeoutError } from '@kit/timeout'
import { ClientError } from 'graphql-request'
import { describe, expect, it } from 'vitest'
import { deferred, hang, rejection, serve } from '#test'
import { createGraphQL } from '../src/graphql-request'
import { bases } from './support/bases'
import { stopClock, until } from './support/clock'
import { json } from './support/replies'

const QUERY = 'query Me { me }'
const MUTATION = 'mutation Pay { pay }'
const FRAGMENT = 'fragment F on User { id }'

const single = (document) => (graphql) => graphql.request(document)
const batch =
  (...documents) =>
  (graphql) =>
    graphql.batchRequests(documents.map((document) => ({ document })))
/** graphql-request names no operation of a document that has several, so a middleware must. */
const named = (operationName) => (graphql) => {
  graphql.requestConfig.requestMiddleware = (request) => ({
    ...request,
    body: JSON.stringify({ ...JSON.parse(request.body), operationName }),
  })
  return graphql.request(`${QUERY} ${MUTATION}`)
}

function answer(res, { body, number }) {
  const result = { data: { number } }
  json(res, body.startsWith('[') ? JSON.parse(body).map(() => result) : result)
}

describe.each(bases)('on %s', (_name, base) => {
  async function start(reply) {
    const server = await serve(reply)
    return { ...server, graphql: createGraphQL(server.url, base) }
  }

  it.each([
    ['a query', single(QUERY)],
    ['the short form', single('{ me }')],
    ['a query after a comment and a fragment', single(`# mutation\n${FRAGMENT} { me { ...F } }`)],
    ['a batch of queries', batch(QUERY, '{ you }')],
    ['the query of several operations', named('Me')],
  ])('shares and retries %s, as a POST', async (_kind, send) => {
    const { graphql, requests } = await start((_req, res, seen) =>
      seen.number === 1 ? json(res, {}, 503) : answer(res, seen),
    )
    const [first, second] = await Promise.all([send(graphql), send(graphql)])
    expect(first).toEqual(second)
    expect(requests).toMatchObject(Array(2).fill({ method: 'POST', body: requests[0].body }))
  })

  it.each([
    ['a mutation', single(MUTATION)],
    ['a mutation after a comment and a fragment', single(`# query\n${FRAGMENT} ${MUTATION}`)],
    ['a batch with a mutation', batch(QUERY, MUTATION)],
    ['the mutation of several operations', named('Pay')],
    ['several operations with none named', single(`${QUERY} ${MUTATION}`)],
    ['a document that does not parse', single('query {')],
  ])('neither shares nor retries %s', async (_kind, send) => {
    const { graphql, requests } = await start((_req, res, { number }) =>
      json(res, {}, number === 1 ? 503 : 429),
    )
    const errors = await Promise.all([rejection(send(graphql)), rejection(send(graphql))])
    expect(errors).toEqual(Array(2).fill(expect.any(ClientError)))
    expect(requests).toHaveLength(2)
  })

  it('keeps other variables and other visitors apart', async () => {
    const { graphql, requests } = await start((_req, res, seen) => answer(res, seen))
    await Promise.all([
      graphql.request(QUERY, { id: 1 }, { authorization: 'ada' }),
      graphql.request(QUERY, { id: 2 }, { authorization: 'ada' }),
      graphql.request(QUERY, { id: 1 }, { authorization: 'bob' }),
    ])
    expect(requests).toHaveLength(3)
  })

  it('does not let a query join one from before a mutation', async () => {
    const held = deferred()
    const { graphql, requests } = await start(async (_req, res, seen) => {
      if (seen.number === 1) await held.promise
      answer(res, seen)
    })
    const stale = graphql.request(QUERY)
    await until(() => requests.length)
    await graphql.request(MUTATION)
    const fresh = graphql.request(QUERY)
    held.resolve()
    expect(await Promise.all([stale, fresh])).toEqual([{ number: 1 }, { number: 3 }])
  })

  it('does not retry errors in a 200', async () => {
    const { graphql, requests } = await start((_req, res) => json(res, { errors: [{}] }))
    expect(await rejection(graphql.request(QUERY))).toBeInstanceOf(ClientError)
    expect(requests).toHaveLength(1)
  })

  it('passes on a TimeoutError', async () => {
    const { graphql, requests } = await start(hang)
    const advance = stopClock()
    const failure = rejection(graphql.request(QUERY))
    await until(() => requests.length)
    await advance(10_000)
    expect(await failure).toBeInstanceOf(TimeoutError)
  })

  it("takes the kit's options from the SDK's config", async () => {
    const { graphql, requests } = await start((_req, res) => json(res, {}, 503))
    Object.assign(graphql.requestConfig, { retry: { retries: 3, delay: 1 } })
    await rejection(graphql.request(QUERY))
    await rejection(graphql.request(MUTATION))
    expect(requests).toHaveLength(5)
  })

  it('passes on a CircuitOpenError', async () => {
    const { graphql, requests } = await start((_req, res) => json(res, {}, 503))
    for (let call = 0; call < 5; call++) await rejection(graphql.request(MUTATION))
    expect(await rejection(graphql.request(QUERY))).toBeInstanceOf(CircuitOpenError)
    expect(requests).toHaveLength(5)
  })
})
