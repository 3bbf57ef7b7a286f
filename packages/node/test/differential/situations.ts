// Names what came up in a scenario that was compared, to show that the comparison had something to judge.
import { isComparable } from './differences'
import { REDIRECTS } from './replies'
import { CALL, eachValue, REPLY } from './scenario'

const OUTCOMES = [
  ...['refused: other', 'refused: fetch failed', 'refused: the reason of the abort'],
  ...['read: terminated', 'read: Body is unusable', 'read: the reason of the abort', 'read whole'],
  ...['ECONNREFUSED', 'UND_ERR_SOCKET', 'ERR_INVALID_URL'].map((code) => `code ${code}`),
  ...['type basic', 'type cors', 'too many redirects', 'body sent again', 'POST became GET'],
  ...['credentials dropped', 'several cookies', 'Request used up'],
  ...REDIRECTS.flatMap((status) => [`${status} followed`, `${status} shown`]),
]

const namesOf = (owner, parts) => Object.entries(parts).map((it) => `${owner} ${it.join(': ')}`)

/** Every value of every part, except those that are a known difference all by themselves. */
export function dueSituations() {
  const calls = eachValue(CALL).filter((plan) => isComparable({ plan, replies: [{}] }))
  const replies = eachValue(REPLY).filter((reply) =>
    isComparable({ plan: {}, replies: [reply.damage ? { ...reply, coding: 'gzip' } : reply] }),
  )
  return [
    ...calls.flatMap((plan) => namesOf('call', plan)),
    ...replies.flatMap((reply) => namesOf('reply', reply)),
    ...OUTCOMES,
  ]
}

export function* situationsOf({ plan, replies }, { hops, refusal, head, body, isRequestUsed }) {
  // A way to read counts only if there was a response, and a reply only if it was asked for.
  const { read, ...rest } = plan
  yield* namesOf('call', head ? plan : rest)
  for (const [index, reply] of replies.slice(0, hops.length).entries()) {
    yield* namesOf('reply', reply.coding ? reply : { ...reply, damage: undefined })
    if (hops[index + 1]) yield `${reply.status} followed`
  }

  if (refusal) yield* [`refused: ${refusal.kind}`, `code ${refusal.code}`]
  if (body?.error) yield* [`read: ${body.error.kind}`, `code ${body.error.code}`]
  else if (body) yield 'read whole'
  if (head) yield* [`type ${head.type}`, `${head.status} shown`]
  if (head?.cookies.length > 1) yield 'several cookies'
  if (isRequestUsed) yield 'Request used up'

  const [first, second] = hops
  const isSigned = ({ headers }) => headers.some((line) => line.startsWith('authorization'))
  if (hops.length > 20) yield 'too many redirects'
  if (second?.body) yield 'body sent again'
  if (first?.method === 'POST' && second?.method === 'GET') yield 'POST became GET'
  if (second && isSigned(first) && !isSigned(hops.at(-1))) yield 'credentials dropped'
}
