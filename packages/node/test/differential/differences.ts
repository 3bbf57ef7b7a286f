// Where the handler does not follow Node's fetch. What it does instead is tested in differences.test.ts.
import { STREAMS } from './bodies'
import { REDIRECTS } from './replies'

const NODE = Number.parseInt(process.versions.node, 10)

const REFUSED_HEADERS = [
  'expect',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
  'control character',
]
const BYTES = ['Uint8Array', 'Buffer', 'ArrayBuffer', 'part of a buffer', 'DataView', 'Uint16Array']

const leadsOn = ({ status }) => REDIRECTS.includes(status) || status === 421
const isCutInBody = ({ cut }) => /body|byte|after/.test(cut)
const isRequest = ({ input }) => /Request/.test(input)
const inReply = (test) => (plan, replies) => replies.some((reply) => test(reply, plan))

/** Scenarios that cannot be compared at all, by the reason. */
const INCOMPARABLE = {
  'fetch passes a compressed body that stops short': inReply(
    (it) => it.coding && it.framing === 'until close' && isCutInBody(it),
  ),
  'fetch sends a detached buffer as an empty body': ({ body }) => body === 'detached ArrayBuffer',
  'fetch strips two BOMs': inReply(({ content }) => content === 'two BOMs'),
  'fetch mangles these locations': inReply(({ location }) =>
    ['twice', 'Latin-1', 'spaces'].includes(location),
  ),
  'fetch fails for a cut in a body that it passes over, if the cut comes early enough': inReply(
    (it) => leadsOn(it) && isCutInBody(it),
  ),
  'the handler reads the stream of a Request whole, and so can send it again': inReply(
    (it, plan) => leadsOn(it) && isRequest(plan) && plan.body in STREAMS,
  ),
  'the handler refuses a header before it looks at the signal or the URL': (plan) =>
    REFUSED_HEADERS.includes(plan.headers) &&
    (plan.abort === 'before' || /data|blob/.test(plan.target)),
  'fetch throws out of sight when a local body is aborted': ({ target, abort }) =>
    /data|blob/.test(target) && abort && abort !== 'before',
  'after a 421, fetch may lose the body, or add headers': inReply(
    ({ status }, { body, redirect }) => status === 421 && (body || redirect === 'error'),
  ),
  'two faults race': inReply(
    ({ cut, damage }, { abort }) =>
      [cut, damage, /read|arrival/.test(abort)].filter(Boolean).length > 1,
  ),
  'fetch hangs or hides the reply when no-cors leaves the origin': inReply(
    ({ location }, { mode }) =>
      mode === 'no-cors' && /other|scheme|backslashes|credentials/.test(location),
  ),
  'fetch fails an empty zstd body on some versions': inReply(
    ({ coding, damage }) => coding === 'zstd' && damage === 'no bytes',
  ),
  'fetch forgets the signal once it has checked integrity': ({ integrity, abort }) =>
    integrity && abort,
}

/** Node's fetch has since changed in these to what the handler does. */
const INCOMPARABLE_BEFORE_24 = {
  'it hangs on a corrupt body that comes after the head': inReply(
    (it) => it.coding && /corrupt|trailing/.test(it.damage),
  ),
  'it throws out of sight when a body with too many codings breaks': inReply(
    (it) => it.coding === 'six codings',
  ),
  'it cannot send bytes twice': ({ body }, replies) =>
    BYTES.includes(body) && replies.some(leadsOn),
  'it passes a cut chunked body if the connection was to close': inReply(
    (it) => it.content === 'large' && isCutInBody(it),
  ),
  'it does not decode zstd': inReply((it) => it.coding === 'zstd' && NODE > 20),
  'it takes an aborted body now for used, and now for unused': ({ abort }) =>
    abort === 'before the read' || abort === 'on arrival',
  'it refuses this header': ({ headers }) => headers === 'connection: upgrade',
}

export function isComparable({ plan, replies }) {
  const reasons = { ...INCOMPARABLE, ...(NODE < 24 && INCOMPARABLE_BEFORE_24) }
  return !Object.values(reasons).some((applies) => applies(plan, replies))
}

/** Takes the known differences out of the outcomes of fetch and of the handler. */
export function reconcile({ plan, replies }, ...outcomes) {
  const [ofFetch, ofHandler] = outcomes
  const hops = outcomes.flatMap((outcome) => outcome.hops)
  function ignoreHeaders(pattern) {
    for (const hop of hops) hop.headers = hop.headers.filter((line) => !pattern.test(line))
  }

  // The handler blames the request, where fetch reports a failure of the network.
  if (REFUSED_HEADERS.includes(plan.headers) && !ofFetch.hops.length)
    for (const { refusal } of outcomes) Object.assign(refusal ?? {}, { kind: '', code: '' })
  // The handler reads the stream of a Request whole.
  if (isRequest(plan) && plan.body in STREAMS) ignoreHeaders(/^(content-length|transfer-encoding)/)
  // Each version of fetch has its own faults with referrers.
  const isOddReferrer =
    plan.headers === 'own referer' ||
    ['same-origin', 'origin-when-cross-origin'].includes(plan.referrerPolicy)
  if (plan.referrer && (NODE < 24 || isRequest(plan) || isOddReferrer)) ignoreHeaders(/^referer/)
  // Of two faults in the arguments, each may report another.
  const faults = ['input', 'target', 'init', 'headers', 'method'].filter((name) => name in plan)
  if (faults.length > 1 && outcomes.every(({ refusal }) => refusal?.kind === 'other'))
    for (const { refusal } of outcomes) refusal.code = undefined
  // fetch keeps the spaces after a header's value.
  if (replies.some(({ extra }) => extra === 'padded')) visit(ofFetch, trimHeaders)
  // Not every version of fetch sends a bare question mark.
  for (const hop of hops) hop.target = hop.target.replace(/\?$/, '')

  if (NODE < 24) {
    visit(ofFetch, (it) => {
      // fetch has an AbortError of its own for a body.
      if (it.error?.name === 'AbortError') it.error = { kind: 'the reason of the abort' }
    })
    // The undici in fetch has other codes for a reply that is not HTTP.
    if (/^HPE_/.test(ofFetch.refusal?.code) && ofHandler.refusal)
      ofHandler.refusal.code = ofFetch.refusal.code
  }
  return outcomes
}

function visit(value, change) {
  if (typeof value !== 'object' || !value) return
  change(value)
  for (const part of Object.values(value)) visit(part, change)
}

function trimHeaders(facts) {
  if ('cookies' in facts) facts.headers = facts.headers.map(([name, it]) => [name, it.trim()])
}
