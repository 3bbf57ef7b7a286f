import { getEventListeners } from 'node:events'
import { createClient } from '@kit/core'
import { makeCall } from './caller'
import { installClock } from './clock'
import { makePlugins } from './plugins'
import { createUpstream } from './upstream'

/** A body that `chaos` stalls never ends by itself, so there every caller gives up in the end. */
const GIVE_UP = { at: 4000, jobs: 0 }

/** Plays a scenario to its end, and returns all that happened for the rules to judge. */
export async function play(scenario, shuffle?: number[]) {
  const clock = installClock()
  const unhandled = []
  const onUnhandled = (reason) => unhandled.push(reason)
  process.on('unhandledRejection', onUnhandled)
  try {
    return { scenario, unhandled, ...(await playOn(clock, scenario, shuffle)) }
  } finally {
    process.off('unhandledRejection', onUnhandled)
    clock.restore()
  }
}

async function playOn(clock, scenario, shuffle) {
  const tally = { logged: 0, openSpans: 0, renewals: 0 }
  const upstream = createUpstream(scenario.replies, clock)
  const plugins = makePlugins(scenario.plugins, clock, tally)
    .map((plugin, index) => ({ plugin, rank: shuffle?.[index] ?? index }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ plugin }) => plugin)
  const fetchHandler = upstream.handlerFor()
  const root = createClient({ baseUrl: 'https://api.example.com', fetchHandler, plugins })
  const clientOf = once((visitor) => root.extend(optionsFor(visitor, scenario, upstream)))
  // Calls that are aborted at the same moment share a signal.
  const abortOf = once((_key, moment) => scheduleAbort(moment, clock))

  const mayStall = scenario.plugins.chaos?.stallRate
  const calls = scenario.calls.map((drawn, id) => {
    const plan = mayStall && drawn.read === 'never' ? { ...drawn, read: 'cancel' } : drawn
    const moment = plan.abort ?? (mayStall ? GIVE_UP : undefined)
    const signal = moment && abortOf(moment.at, moment)
    return { id, plan, signal, abortAt: moment?.at, waits: [], events: new Set(), completions: 0 }
  })
  const signOut = { name: 'SignOut' }
  const { abortAllAt } = scenario.plugins.pending ?? {}
  if (abortAllAt) clock.after(abortAllAt, () => root.abortAll(signOut))
  for (const call of calls) makeCall(call, clientOf(call.plan.visitor), scenario, clock)

  const leftovers = () => ({
    ...tally,
    timers: clock.kitTimers(),
    pending: root.pendingRequests?.length ?? 0,
    open: upstream.exchanges.filter((exchange) => exchange.isOpen),
    listeners: calls
      .flatMap(({ signal }) => (signal ? getEventListeners(signal, 'abort') : []))
      .filter((listener) => !upstream.listeners.has(listener)).length,
  })
  await clock.run(() => calls.every((call) => call.isOver))
  const atEnd = leftovers()
  await clock.run()
  const atRest = leftovers()
  const exchanges = [...upstream.exchanges]
  const lostSlots = await countLostSlots(clientOf('ann'), scenario.plugins, upstream, clock)
  return { calls, exchanges, signOut, atEnd, atRest, lostSlots }
}

function once(make) {
  const made = new Map()
  return (key, ...rest) => made.get(key) ?? made.set(key, make(key, ...rest)).get(key)
}

function optionsFor(visitor, { identity, plugins }, upstream) {
  const hooks = { visitor: () => visitor }
  if (identity === 'auth' && plugins.auth) return { hooks }
  if (identity === 'cookie') return { hooks, headers: { cookie: `session=${visitor}` } }
  return { hooks, fetchHandler: upstream.handlerFor(visitor) }
}

/** Aborts some promise `jobs` into an instant, to land between two steps of a plugin. */
function scheduleAbort({ at, jobs }, clock) {
  const controller = new AbortController()
  async function abort() {
    for (let job = 0; job < jobs; job++) await undefined
    controller.abort({ name: 'CallerAbort', at })
  }
  if (at) clock.after(at, abort)
  else abort()
  return controller.signal
}

/** Asks for every slot of `concurrency` at once, after any pause is over. */
async function countLostSlots(client, { concurrency }, upstream, clock) {
  if (!concurrency) return 0
  upstream.recover()
  const others = 'auth caching dedupe retry hedge circuitBreaker rateLimit chaos timeout deadline'
  const init = Object.fromEntries(others.split(' ').map((name) => [name, false]))
  const before = upstream.exchanges.length
  let sent = 0
  clock.after(5000, () => {
    for (let slot = 0; slot < concurrency.max; slot++) client('/probe', init).catch(() => {})
    clock.after(1, () => {
      sent = upstream.exchanges.length - before
    })
  })
  await clock.run()
  return concurrency.max - sent
}
