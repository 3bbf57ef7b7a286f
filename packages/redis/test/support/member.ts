// One process of a fleet. It runs what its parent asks for, on clocks that are set wrong on purpose.
import { cache } from '@kit/cache'
import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient } from '@kit/core'
import { rateLimit } from '@kit/limit'
import { redisStores } from '@kit/redis'
import { openClient } from './clients'

const plugins = { cache, circuitBreaker, rateLimit }
const trueDate = Date.now
const trueUptime = performance.now.bind(performance)
let connection
let client
let sharing

const actions = {
  async join({ library, port, baseUrl, prefix, timeout, skew, use }) {
    Date.now = () => trueDate() + skew
    performance.now = () => trueUptime() + skew
    connection?.close()
    connection = await openClient(library, port)
    await connection.ready
    const health = { up: true }
    sharing = () => health.up
    const stores = redisStores(connection.redis, {
      prefix,
      timeout,
      onDown: () => Object.assign(health, { up: false }),
      onUp: () => Object.assign(health, { up: true }),
    })
    client = createClient({
      baseUrl,
      plugins: Object.entries(use).map(([name, options]) =>
        plugins[name]({ ...options, store: stores[name] }),
      ),
    })
  },
  /** The body of the reply, or the name of the error. */
  call: (path, init) =>
    client(path, init).then(
      (response) => response.text(),
      (error) => error.name,
    ),
  burst: (path, length) => Promise.all(Array.from({ length }, () => actions.call(path))),
  invalidate: (target) => client.cache.invalidate(target),
  clear: () => client.cache.clear(),
  reset: (...key) => client.circuit.reset(...key),
  sharing: () => sharing(),
}

process.on('message', async ({ id, action, args }) => {
  process.send({ id, result: await actions[action](...args) })
})
process.on('disconnect', () => process.exit())
