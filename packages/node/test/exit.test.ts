import { execFile } from 'node:child_process'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { ca, http2, LARGE, secure, start } from './servers'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const large = (_req, res) => res.end(LARGE)
const overHttp2 = () => http2((stream) => stream.end(LARGE))
const silent = () => start(createServer(), 'https')
const READ = 'console.log((await (await fetch(url)).text()).length)'
const LEAVE = 'console.log((globalThis.kept = await fetch(url)).status)'
const ABANDON = `globalThis.kept = (await fetch(url)).body.getReader()
  console.log((await kept.read()).done)
  fetch.close()`
const GIVE_UP =
  'await fetch(url, { signal: AbortSignal.timeout(50) }).catch((it) => console.log(it.name))'

// The built package, since a script has no test runner to read its source.
test.each([
  ['a read over HTTP/1.1', () => secure(large), READ, LARGE.length],
  ['a read over HTTP/2', overHttp2, READ, LARGE.length],
  ['an unread body over HTTP/1.1', () => secure(large), LEAVE, 200],
  ['an unread body over HTTP/2', overHttp2, LEAVE, 200],
  ['close, with a reader that has stopped', () => secure(large), ABANDON, false],
  ['a handshake that it gave up', silent, GIVE_UP, 'TimeoutError'],
])('a script ends by itself after %s', async (_, serve, step, printed) => {
  const { server, url } = await serve()
  server.keepAliveTimeout = 120_000
  const script = `
    import { nodeHandler } from '@kit/node'
    const [, url, ca] = process.argv
    const fetch = nodeHandler({ http2: true, tls: { ca } })
    ${step}`
  const args = ['--input-type=module', '-e', script, '--', url, ca]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, timeout: 25_000 })
  expect(stdout.trim()).toBe(`${printed}`)
})
