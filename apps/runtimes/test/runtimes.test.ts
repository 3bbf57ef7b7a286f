import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import {
  afterAll,
  afterEach,
  beforeAll,
  describe,
  expect,
  inject,
  it,
  onTestFinished,
} from 'vitest'
import { chromiumIsMissing } from '../../../test/support/chromium'
import { script } from '../suite/remote.js'
import { routes } from '../suite/routes.js'
import { topics } from '../suite/run.js'
import { startBrowser } from './support/browser'
import { isMissing, launch, scriptRuntimes, startServer, workers } from './support/runtimes'
import { startUpstream } from './support/upstream'

const root = inject('root')
const upstream = await startUpstream(root)
const other = await startUpstream(root)
const { origin } = upstream

afterEach(upstream.releaseAll)
afterAll(upstream.stop)
afterAll(other.stop)

/** Declares the whole suite for one runtime. */
function behavesIn({ name: runtime, version }, start) {
  let host
  beforeAll(async () => {
    host = await start()
    return host.stop
  })

  it('is the runtime that it is said to be', async () => {
    expect((await host.version()).slice(0, version.length)).toBe(version)
  })

  describe.each(Object.keys(topics))('%s', (topic) => {
    it.each(Object.keys(topics[topic]))('%s', async (name) => {
      expect(await host.run({ topic, name, origin, elsewhere: other.origin })).toBe('passed')
    })
  })

  describe('a route returns a response', () => {
    it.each(Object.keys(routes))('%s', async (name) => {
      // The handler's own response keeps `content-encoding` on its decoded body, as with plain fetch.
      const gzip = !name.startsWith('under a timeout')
      const reply = { json: { id: 1 }, headers: { 'x-team': 'a' }, gzip }
      const { baseUrl } = await script(origin, reply)
      const response = await host.get('/route', { name, url: baseUrl })
      expect(await response.text()).toBe('{"id":1}')
      expect([response.status, response.headers.get('x-team')]).toEqual([200, 'a'])
    })
  })

  describe('a route returns a body that stalls', () => {
    async function stall(name) {
      const stalled = await script(origin, { body: 'start ', rest: 'end' })
      const read = host.get('/route', { name, url: stalled.baseUrl }).then((reply) => reply.text())
      return { ...stalled, body: read.catch(() => 'cut off') }
    }

    it('as a copy, and the idle limit ends it', async () => {
      const { closed, body } = await stall('as a copy')
      await closed()
      expect(await body).not.toBe('start end')
    })

    // Node has no server of its own for a Response, so there an adapter reads `body`.
    if (runtime.startsWith('Node')) return
    it('as it is, and the runtime reads it out of sight of the limit', async () => {
      const { arrived, release, body } = await stall('as it is')
      await arrived()
      await setTimeout(400)
      await release()
      expect(await body).toBe('start end')
    })
  })

  return () => host
}

for (const runtime of [...scriptRuntimes, ...workers]) {
  describe.skipIf(isMissing(runtime))(runtime.name, () => {
    behavesIn(runtime, () => startServer(runtime, root))
    if (workers.includes(runtime)) return

    it('lets a script exit with its last request', async () => {
      const { baseUrl } = await script(origin, { body: 'ok' })
      const child = launch(runtime, root, ['suite/once.js', baseUrl])
      onTestFinished(() => child.kill('SIGKILL'))
      const ending = [text(child.stdout), text(child.stderr), once(child, 'exit')]
      expect(await Promise.all(ending)).toEqual(['ok\n', '', [0, null]])
    })
  })
}

describe.skipIf(chromiumIsMissing())('Chromium', () => {
  const page = behavesIn({ name: 'Chromium', version: 'Chromium' }, () => startBrowser(origin))

  it('has loaded the packages from their minified builds alone', async () => {
    const files = (await page().scripts()).filter((url) => url.includes('/node_modules/'))
    expect(files).toContain(`${origin}/node_modules/@kit/core/dist/index.min.js`)
    expect(files.filter((url) => !url.endsWith('.min.js'))).toEqual([])
  })

  it("runs a page's own plugin on the minified @kit/core/plugin", async () => {
    const { baseUrl } = await script(origin, { status: 503 }, { body: 'ok' })
    expect(await page().outcomeOf('own-plugin.html', { url: baseUrl })).toBe('2 attempts')
  })
})
