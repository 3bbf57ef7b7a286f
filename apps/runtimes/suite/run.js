import { api, configLoader, transforming } from './cases/assembly.js'
import { auth } from './cases/auth.js'
import { aborts, core } from './cases/core.js'
import { limits, polling, progressing } from './cases/flow.js'
import { failingOver } from './cases/hosts.js'
import { breaker, retrying, timeouts } from './cases/resilience.js'
import { caching, deduping } from './cases/sharing.js'
import { tooling } from './cases/tooling.js'
import { script } from './remote.js'

/** The cases, by topic and name. */
export const topics = {
  core,
  aborts,
  retry: retrying,
  timeout: timeouts,
  'circuit-breaker': breaker,
  failover: failingOver,
  dedupe: deduping,
  cache: caching,
  auth,
  limit: limits,
  poll: polling,
  progress: progressing,
  api,
  transforms: transforming,
  'config-loader': configLoader,
  'preset, telemetry and testing': tooling,
}

/** Gives `'passed'`, or what went wrong. `elsewhere` is a second origin. */
export async function runCase({ topic, name, origin, elsewhere }) {
  try {
    await topics[topic][name]({
      serve: (...replies) => script(origin, ...replies),
      serveElsewhere: (...replies) => script(elsewhere, ...replies),
      refusing: async () => (await fetch(`${origin}/refusing`)).text(),
    })
    return 'passed'
  } catch (error) {
    return `${error}\n${error?.stack}`
  }
}
