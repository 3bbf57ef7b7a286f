import { describe, expect, it } from 'vitest'
import { deferred, serve } from '#test'
import { libraries } from './support/clients'
import { useFleet } from './support/fleet'
import { eventually, outages, withRedis } from './support/server'
import { ownRedis, useRedis } from './support/stores'

const HOUR = 3_600_000
const REFUSED = 'CircuitOpenError'
const four = (value) => Array(4).fill(value)

/** Answers each request with its number. `/cached...` may be stored, and `/fail` is a 500. */
const numbered = () =>
  serve((req, res, { number }) => {
    res.statusCode = req.url === '/fail' ? 500 : 200
    res.setHeader('cache-control', req.url.startsWith('/cached') ? 'max-age=600' : 'no-store')
    res.end(`${number}`)
  })

withRedis('four processes', () => {
  const server = useRedis()
  const join = useFleet()

  describe.each(libraries)('on %s', (library) => {
    it('stay within one rate limit together', async () => {
      const arrivals = []
      const upstream = await serve((_req, res) => {
        arrivals.push(performance.now())
        res.end('ok')
      })
      const rateLimit = { limit: 20, interval: 1000, burst: 4 }
      const { all } = await join(library, server, upstream, { rateLimit }, { skew: HOUR })
      // A process's first fetch is slow, which would hide a burst.
      await all('call', '/', { rateLimit: false })
      arrivals.length = 0
      const start = performance.now()
      expect(await all('burst', '/', 7)).toEqual(Array(28).fill('ok'))
      // Load can only make a request later, so a bound on how early it comes is never flaky.
      const early = arrivals.filter((at, sent) => sent + 1 > 4 + (at - start + 1) / 50)
      expect(early).toEqual([])
    })

    it('are stopped by a circuit that one opened, and send one probe', async () => {
      const held = deferred()
      const upstream = await serve(async (req, res, { number }) => {
        if (number === 2) await held.promise
        res.statusCode = req.url === '/fail' ? 500 : 200
        res.end('sent')
      })
      const circuitBreaker = { threshold: 1, reset: HOUR }
      const { fleet, all, prefix } = await join(
        library,
        server,
        upstream,
        { circuitBreaker },
        { skew: 2 * HOUR },
      )
      await fleet[0]('call', '/fail')
      expect(await all('burst', '/', 5)).toEqual(Array(20).fill(REFUSED))

      // Redis's clock cannot be wound on, so the end of the cool-down is moved back instead.
      const states = `${prefix}:v1:{circuits}:states`
      const [circuit, text] = await server.call('HGETALL', states)
      const state = JSON.parse(text)
      await server.call(
        'HSET',
        states,
        circuit,
        JSON.stringify({ ...state, until: state.until - HOUR }),
      )

      const outcomes = []
      const calls = Array.from({ length: 20 }, async (_, i) =>
        outcomes.push(await fleet[i % 4]('call', '/')),
      )
      await eventually(() => expect(outcomes).toEqual(Array(19).fill(REFUSED)))
      held.resolve()
      await Promise.all(calls)
      expect(upstream.requests).toHaveLength(2)
      expect(await all('call', '/')).toEqual(four('sent'))
    })

    it('add up their failures, and are all let through by one reset', async () => {
      const circuitBreaker = { threshold: 4, reset: HOUR }
      const { fleet, all } = await join(library, server, await numbered(), { circuitBreaker })
      await all('call', '/fail')
      expect(await all('call', '/')).toEqual(four(REFUSED))
      await fleet[2]('reset')
      expect((await all('call', '/')).sort()).toEqual(['5', '6', '7', '8'])
    })

    it('see what one has cached or invalidated', async () => {
      const upstream = await numbered()
      const { fleet, all } = await join(library, server, upstream, { cache: {} })
      const init = { headers: { authorization: 'Bearer secret' }, caching: { tags: ['users'] } }
      const invalidations = [
        ['invalidate', `${upstream.url}/cached`],
        ['invalidate', { tags: ['users'] }],
        ['call', '/cached', { method: 'POST' }],
        ['clear'],
      ]
      for (const [i, invalidation] of invalidations.entries()) {
        const next = `${upstream.requests.length + 1}`
        expect(await fleet[i]('call', '/cached', init)).toBe(next)
        await eventually(async () =>
          expect(await all('call', '/cached', { ...init, cache: 'only-if-cached' })).toEqual(
            four(next),
          ),
        )
        expect(await all('call', '/cached', init)).toEqual(four(next))
        await fleet[(i + 1) % 4](...invalidation)
      }
      expect(await fleet[1]('call', '/cached', init)).toBe('6')
      const stored = await server.call('MGET', await server.call('KEYS', '*:cache:*'))
      expect(stored.join()).not.toContain('secret')
    })

    it.each(outages)(
      'fail no call with Redis %s mid-run, and share again after',
      async (_name, lose, restore) => {
        const server = await ownRedis()
        const upstream = await numbered()
        const use = {
          cache: {},
          rateLimit: { limit: 500, interval: 1000 },
          circuitBreaker: { threshold: 1, reset: HOUR },
        }
        const { fleet, all } = await join(library, server, upstream, use, { timeout: 300 })
        /** Waits until all four serve `path` from the cache, and returns its body. */
        const shared = (path) =>
          eventually(async () => {
            const body = await fleet[0]('call', path)
            expect(await all('call', path, { cache: 'only-if-cached' })).toEqual(four(body))
            return body
          })
        const old = await shared('/cached')
        const replaced = await shared('/cached/reloaded')
        const untouched = await shared('/cached/untouched')
        await server.call('SAVE')

        let running = true
        const outcomes = []
        const traffic = fleet.map(async (ask) => {
          for (let i = 0; running; i++)
            outcomes.push(...(await ask('burst', i % 2 ? '/' : `/cached/${i % 10}`, 2)))
        })
        const moreTraffic = (until = outcomes.length + 40) =>
          eventually(() => expect(outcomes.length).toBeGreaterThan(until))
        await moreTraffic()
        await lose(server)
        await eventually(async () => expect(await all('sharing')).toEqual(four(false)))
        await fleet[2]('call', '/cached/reloaded', { cache: 'reload' })
        await fleet[1]('invalidate', `${upstream.url}/cached`)
        await moreTraffic()
        await restore(server)
        await eventually(async () => expect(await all('sharing')).toEqual(four(true)))
        await moreTraffic()
        running = false
        await Promise.all(traffic)
        expect(outcomes.filter((outcome) => !/^\d+$/.test(outcome))).toEqual([])

        expect(await shared('/cached')).not.toBe(old)
        expect(await shared('/cached/reloaded')).not.toBe(replaced)
        expect(await shared('/cached/untouched')).toBe(untouched)
        await eventually(async () => {
          await fleet[3]('call', '/fail')
          expect(await all('call', '/')).toEqual(four(REFUSED))
        })
      },
    )
  })
})
