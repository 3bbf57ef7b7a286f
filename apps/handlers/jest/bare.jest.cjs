const { cache } = require('@kit/cache')
const { mockFetch } = require('@kit/testing')
const { describeClients, handMadeReply, read, start } = require('./suite.cjs')

const MISSING = 'TextDecoder TextEncoder Response Request ReadableStream structuredClone'
const PACKAGES = `api auth cache circuit-breaker core core/plugin dedupe failover limit poll preset
  progress redis retry sveltekit telemetry testing timeout transforms config-loader config-loader/browser`

global.fetch = jest.fn()

test('the environment lacks what these tests take it to lack', () => {
  expect(MISSING.split(' ').filter((name) => name in globalThis)).toEqual([])
  expect(crypto.subtle).toBeUndefined()
})

test.each(PACKAGES.split(/\s+/))('@kit/%s loads', (name) => {
  expect(Object.keys(require(`@kit/${name}`))).not.toEqual([])
})

describeClients(handMadeReply)

test('what has to make a Response says how to get the class', async () => {
  const advice = /global Response.+import 'whatwg-fetch'/
  expect(() => mockFetch()).toThrow(advice)
  await expect(read(start(cache({ ttl: 60_000 })))).rejects.toThrow(advice)
  expect(fetch).toHaveBeenCalledTimes(1)
})
