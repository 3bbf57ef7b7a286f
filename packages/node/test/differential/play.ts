// Plays a scenario through one fetch, and gives all that the servers and the caller saw.
import { createHash } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { freePort } from '#test'
import { contentOf } from './contents'
import { startRawServer } from './raw-server'
import { brief, factsOf, READS } from './reads'
import { CUTS, render, SPLITS } from './replies'
import { argumentsOf } from './requests'
import { REASONS } from './scenario'

const BOUNDARY = /-+formdata-[\w-]+?(?=(--)?(\r\n|$))/g
/** With these, the server keeps back the end of the body, so that the abort finds it unfinished. */
const MID_BODY = ['before the read', 'in the read']

/** Starts two origins. Only one scenario can be played on them at a time. */
export async function startStage() {
  let onRequest = () => {}
  const start = (name) => startRawServer((request, socket) => onRequest(name, request, socket))
  const servers = [await start('home'), await start('away')]
  const [home, away] = servers.map(({ origin }) => origin)
  const blob = URL.createObjectURL(new Blob(['{"in":"a blob"}'], { type: 'application/json' }))

  async function play({ plan, replies }, send) {
    const hops = []
    const controller = new AbortController()
    const abort = () => controller.abort(REASONS[plan.reason ?? 'none']())
    // With `integrity` there is no response until the body has ended.
    const holdsEnd = MID_BODY.includes(plan.abort) && !plan.integrity

    onRequest = (origin, request, socket) => {
      const reply = replies[hops.length] ?? replies.at(-1)
      hops.push({ origin, ...describeRequest(request) })
      if (plan.abort === 'while waiting' && reply === replies.at(-1)) return abort()
      const origins = origin === 'home' ? { here: home, there: away } : { here: away, there: home }
      answer(socket, reply, render(reply, request.method, origins), holdsEnd)
    }
    const hash = (algorithm, encoding = 'base64') =>
      createHash(algorithm)
        .update(contentOf(replies.at(-1)))
        .digest(encoding)
    const closed = plan.target === 'closed port' && `http://127.0.0.1:${await freePort()}`
    const signal = plan.abort && controller.signal
    const args = argumentsOf(plan, { home, away, blob, closed, hash }, signal)
    const caller = await call(() => send(...args), plan, controller.signal, abort)
    if (args[0] instanceof Request) caller.isRequestUsed = args[0].bodyUsed
    onRequest = () => {}
    await Promise.all(servers.map((server) => server.hangUp()))
    return { hops, ...caller }
  }

  function close() {
    URL.revokeObjectURL(blob)
    for (const server of servers) server.close()
  }
  return { play, close }
}

async function answer(socket, reply, { head, body, closes }, holdsEnd) {
  const isHeld = holdsEnd && !!body
  const cut = CUTS[reply.cut]?.(head, body) ?? Infinity
  const text = (head + (isHeld ? body.slice(0, 1) : body)).slice(0, cut)
  socket.isSpoilt = closes || isHeld || !!reply.cut
  let from = 0
  for (const to of [...(SPLITS[reply.split]?.(head) ?? []), text.length]) {
    if (from) await nextTurn().then(nextTurn)
    socket.write(text.slice(from, to), 'latin1')
    from = to
  }
  if (!(isHeld && cut >= head.length) && (closes || reply.cut)) socket.end()
}

async function call(send, plan, signal, abort) {
  const describe = (error) => ({ error: describeError(error, signal) })
  const attempt = async (work) => {
    try {
      return await work()
    } catch (error) {
      return describe(error)
    }
  }

  if (plan.abort === 'before') abort()
  // Outside of `attempt`, since a fetch must never throw.
  const sent = send()
  const response = await attempt(() => sent)
  if (response.error) return { refusal: response.error }

  const head = { ...factsOf(response), isResponse: response instanceof Response }
  if (plan.abort === 'on arrival') await nextTurn().then(nextTurn)
  if (plan.abort === 'on arrival' || plan.abort === 'before the read') abort()
  const reading = attempt(() => READS[plan.read ?? 'text'](response, attempt))
  if (plan.abort === 'in the read') await nextTurn().then(abort)
  const body = await reading
  if (plan.abort === 'at the end') abort()
  const after = { bodyUsed: response.bodyUsed, isLocked: response.body?.locked }
  return { head, body, after }
}

function describeError(error, signal) {
  if (signal.aborted && error === signal.reason) return { kind: 'the reason of the abort' }
  const kind = /^(fetch failed|terminated|Body is unusable)/.exec(error?.message)?.[0] ?? 'other'
  return { class: error?.constructor.name, name: error?.name, kind, code: error?.cause?.code }
}

/** A form's boundary is random, and so the length is told only by whether there is one. */
function describeRequest({ method, target, headers, body }) {
  const plain = (text) => brief(text.replace(BOUNDARY, 'boundary'))
  const isForm = body.includes('-formdata-')
  const lines = headers.map(([name, value]) =>
    isForm && name === 'content-length' ? name : `${name}: ${plain(value)}`,
  )
  return { method, target, headers: lines.sort(), body: plain(body) }
}
