// A scenario is plain data that names its parts, so a failing one can be shrunk, printed and played again.
import fc from 'fast-check'
import { BODIES } from './bodies'
import { CODINGS, CONTENTS, DAMAGES } from './contents'
import { HEADERS } from './headers'
import { READS } from './reads'
import * as replies from './replies'
import { INPUTS, METHODS, ODD_INITS, OPTIONS, TARGETS } from './requests'

export const REASONS = {
  none: () => undefined,
  error: () => new RangeError('Enough'),
  text: () => 'enough',
  object: () => ({ why: 'enough' }),
}

const namesIn = (tables) =>
  Object.fromEntries(
    Object.entries(tables).map(([key, it]) => [key, Array.isArray(it) ? it : Object.keys(it)]),
  )

/** Every value of every part of a call. */
export const CALL = namesIn({
  ...{ input: INPUTS, target: TARGETS, method: METHODS, headers: HEADERS, body: BODIES },
  ...{ init: ODD_INITS, ...OPTIONS, read: READS, reason: REASONS },
  abort: ['before', 'while waiting', 'before the read', 'in the read', 'on arrival', 'at the end'],
})

/** Every value of every part of a reply. One that `insists` has a body even where HTTP forbids it. */
export const REPLY = namesIn({
  status: [...replies.STATUSES, ...replies.REDIRECTS],
  statusText: replies.STATUS_TEXTS,
  location: replies.LOCATIONS,
  extra: replies.EXTRA_HEADERS,
  prelude: replies.PRELUDES,
  framing: replies.FRAMINGS,
  cut: replies.CUTS,
  split: replies.SPLITS,
  ...{ content: CONTENTS, coding: CODINGS, damage: DAMAGES, insists: [true] },
})

const oneOf = fc.constantFrom
const oneIn = (odds, arbitrary) =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: odds - 1, arbitrary: oneOf(undefined) },
    { weight: 1, arbitrary },
  )

/** Draws each part that is `often` there or `always`, and any other once in `odds`. */
function draw(parts, odds, { often = [], always = [], ...own } = {}) {
  const shape = Object.entries(parts).map(([name, values]) => {
    const value = oneOf(...values)
    return [name, always.includes(name) ? value : oneIn(often.includes(name) ? 2 : odds, value)]
  })
  return fc.record({ ...Object.fromEntries(shape), ...own }, { noNullPrototype: true })
}

const answer = (focus) => draw(REPLY, 16, { location: oneOf(undefined), ...focus })
const redirect = (location) => draw(REPLY, 24, { status: oneOf(...replies.REDIRECTS), location })
const plainStep = redirect(oneOf('path', 'other origin', 'same origin'))
const oddStep = redirect(oneOf(...REPLY.location))
const chain = (step, minLength, maxLength) => fc.array(step, { minLength, maxLength })
const writing = { method: oneOf('POST', 'POST', 'PUT', 'PATCH', 'DELETE'), always: ['body'] }

/** The last of `steps` and `last` answers all further requests, so a redirect there is a loop. */
const scenario = (call, steps = chain(plainStep, 0, 0), last = answer()) =>
  fc
    .tuple(draw(CALL, 40, call), steps, last)
    .map(([plan, first, final]) => JSON.parse(JSON.stringify({ plan, replies: [...first, final] })))

const reading = { always: ['read'] }
const noSteps = undefined

// Left to chance, one odd part would end most calls before another could matter.
export const scenarios = fc.oneof(
  ...[
    [4, scenario({ always: ['headers'], often: ['method', 'cache'] }, chain(plainStep, 0, 1))],
    [4, scenario({ ...writing, often: ['input', 'headers'] }, chain(plainStep, 0, 2))],
    [2, scenario({ always: ['target'], often: ['input', 'read'] })],
    [2, scenario({ always: ['init'], often: ['redirect', 'input'] }, chain(plainStep, 0, 1))],
    [
      3,
      scenario({ often: ['referrer', 'referrerPolicy', 'mode', 'method'] }, chain(oddStep, 0, 2)),
    ],
    [
      1,
      scenario(
        { always: ['referrer'], often: ['referrerPolicy', 'input'] },
        chain(plainStep, 0, 2),
      ),
    ],
    [1, scenario({ always: ['integrity'], often: ['credentials', 'keepalive'] })],
    [2, scenario({ often: ['redirect', 'method', 'headers'] }, chain(oddStep, 1, 3))],
    [1, scenario(writing, chain(answer({ status: oneOf(421, 421, 401, 407) }), 1, 2))],
    [4, scenario(reading, noSteps, answer({ always: ['content'], often: ['framing', 'split'] }))],
    [4, scenario(reading, noSteps, answer({ always: ['coding'], often: ['damage', 'split'] }))],
    [2, scenario(reading, noSteps, answer({ always: ['cut'], often: ['framing', 'coding'] }))],
    [
      4,
      scenario(
        { often: ['read'], method: oneOf('GET', 'GET', 'GET', 'HEAD') },
        noSteps,
        answer({
          often: ['status', 'statusText', 'extra', 'insists'],
          prelude: oneIn(5, oneOf(...REPLY.prelude)),
        }),
      ),
    ],
    [3, scenario({ always: ['abort', 'read'], often: ['reason'] }, chain(plainStep, 0, 1))],
  ].map(([weight, arbitrary]) => ({ weight: weight * 4, arbitrary })),
  { weight: 1, arbitrary: scenario({}, noSteps, plainStep) },
)

export const eachValue = (parts) =>
  Object.entries(parts).flatMap(([name, values]) => values.map((value) => ({ [name]: value })))

/** Each part by itself, with only what it needs to have an effect. */
export const singleParts = [
  ...eachValue(CALL).map((part) => ({
    plan: part.body ? { method: 'POST', ...part } : part,
    replies: [{}],
  })),
  ...eachValue(REPLY).map((part) => ({
    plan: {},
    replies: [
      { ...(part.damage && { coding: 'gzip' }), ...(part.location && { status: 302 }), ...part },
      {},
    ],
  })),
]
