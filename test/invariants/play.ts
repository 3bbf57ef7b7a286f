import { getEventListeners } from 'node:events'
import { createClient } from '@kit/core'
import { logger } from '@kit/telemetry'
import { makeCall } from './caller'
import { installClock } from './clock'
import { downloadTrackers } from './downloads'
import { createNetwork } from './fetch-handler'
import { NOTE } from './hooks'
import { withHosts } from './hosts'
import { labelPlugins } from './labels'
import { createNodeNetwork, isOnNodeHandler } from './node-handler'
import { makePlugins } from './plugins'
import { createServer } from './server'
import { API } from './urls'
import { optionsFor } from './visitors'

/** A body that `chaos` stalls never ends by itself, so there every caller gives up in the end. */
const GIVE_UP = { at: 4000, jobs: 0 }

/** Plays a scenario to its end, and returns all that happened for the rules to judge. */
export async function play(scenario, shuffle?: number[]) {
  const clock = installClock(isOnNodeHandler(scenario))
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
  const tally = { openSpans: 0, renewals: 0 }
  const situations = new Set()
  const server = createServer(scenario, clock)
  const network = isOnNodeHandler(scenario)
    ? createNodeNetwork(server, scenario, clock, situations)
    : withHosts(createNetwork(server, scenario, clock), scenario, clock, situations)
  const plugins = makePlugins(scenario.plugins, clock, tally, situations)
    .map((plugin, index) => ({ plugin, rank: shuffle?.[index] ?? index }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ plugin }) => plugin)
  const tracked = []
  const root = createClient({
    baseUrl: API,
    fetchHandler: network.handlerFor(),
    headers: { [NOTE]: 'client' },
    plugins: [
      ...labelPlugins(),
      ...downloadTrackers(tracked, clock),
      ...plugins,
      ...(network.plugins ?? []),
    ],
  })
  const clientOf = once((visitor) => root.extend(optionsFor(visitor, scenario, network)))

  const calls = planCalls(scenario, clock)
  const signOut = { name: 'SignOut' }
  const { abortAllAt } = scenario.plugins.pending ?? {}
  if (abortAllAt) clock.after(abortAllAt, () => root.abortAll(signOut))
  for (const call of calls) {
    const client = clientOf(call.plan.visitor)
    const own = scenario.plugins.logger ? withLogger(client, call, network) : client
    makeCall(call, own, scenario, clock)
  }

  const leftovers = () => ({
    ...tally,
    timers: clock.kitTimers(),
    pending: root.pendingRequests?.length ?? 0,
    callsAtLimits: [root.concurrency, root.rateLimit]
      .flatMap((limit) => Object.values(limit?.state() ?? {}))
      .reduce((sum, count) => sum + count, 0),
    open: network.exchanges.filter((exchange) => exchange.isOpen),
    sockets: network.countStraySockets?.(),
    listeners: calls
      .flatMap(({ signals }) => signals.flatMap((signal) => getEventListeners(signal, 'abort')))
      .filter((listener) => !network.listeners.has(listener)).length,
  })
  await clock.run(() => calls.every((call) => call.isOver))
  const atEnd = leftovers()
  await clock.run()
  const atRest = leftovers()
  const exchanges = [...network.exchanges]
  const hops = [...server.hops]
  const downloads = [...tracked]
  server.recover()
  const lostSlots = await countLostSlots(clientOf('ann'), scenario.plugins, network, clock)
  const { changes } = server
  const seen = { calls, exchanges, hops, changes, downloads, situations }
  return { ...seen, signOut, atEnd, atRest, lostSlots }
}

/** A record for each call, with its signals. */
function planCalls({ calls, plugins }, clock) {
  // Calls that are aborted at the same moment share a signal.
  const abortOf = once((_key, moment) => scheduleAbort(moment, 'CallerAbort', clock))
  const mayStall = plugins.chaos?.stallRate
  return calls.map((drawn, id) => {
    const mustLetGo = mayStall || drawn.api
    const plan = mustLetGo && drawn.read === 'never' ? { ...drawn, read: 'cancel' } : drawn
    const moment = plan.abort ?? (mayStall ? GIVE_UP : undefined)
    const signal = moment && abortOf(moment.at, moment)
    const hookMoment = plan.edit?.signal
    const hookSignal = hookMoment && scheduleAbort(hookMoment, 'HookAbort', clock)
    const signals = [signal, hookSignal].filter(Boolean)
    const abortAt = Math.min(moment?.at ?? Infinity, hookMoment?.at ?? Infinity)
    const blank = { waits: [], events: new Set(), logs: [], completions: 0 }
    return { id, plan, signal, hookSignal, signals, abortAt, ...blank }
  })
}

/** A record does not name its call, so each call has a logger of its own. */
function withLogger(client, call, { exchanges }) {
  // Counted now, because a request that others share may go on after this call has left.
  const countSent = () =>
    exchanges
      .filter((it) => it.call === call && !it.isBackground)
      .reduce((sum, { handlerCalls = 1 }) => sum + handlerCalls, 0)
  const log = (record) => call.logs.push({ record, sent: countSent() })
  return client.extend({ plugins: [logger({ log })] })
}

function once(make) {
  const made = new Map()
  return (key, ...rest) => made.get(key) ?? made.set(key, make(key, ...rest)).get(key)
}

/** Aborts some promise `jobs` into an instant, to land between two steps of a plugin. */
function scheduleAbort({ at, jobs }, name, clock) {
  const controller = new AbortController()
  async function abort() {
    for (let job = 0; job < jobs; job++) await undefined
    controller.abort({ name, at, tick: clock.tick() })
  }
  if (at) clock.after(at, abort)
  else abort()
  return controller.signal
}

/** Asks for every slot of `concurrency` at once, after any pause is over. */
async function countLostSlots(client, { concurrency }, network, clock) {
  if (!concurrency) return 0
  const others = 'auth caching dedupe retry hedge circuitBreaker rateLimit chaos timeout deadline'
  const init = Object.fromEntries(others.split(' ').map((name) => [name, false]))
  init.failover = false
  const before = network.exchanges.length
  let sent = 0
  clock.after(5000, () => {
    for (let slot = 0; slot < concurrency.max; slot++) client('/probe', init).catch(() => {})
    clock.after(1, () => {
      sent = network.exchanges.length - before
    })
  })
  await clock.run()
  return concurrency.max - sent
}
