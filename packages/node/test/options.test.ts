import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createClient, NetworkError } from '@kit/core'
import { nodeHandler } from '@kit/node'
import { expect, onTestFinished, test } from 'vitest'
import { rejection, serve } from '#test'
import { issue, textOf } from './servers'

const { cert, key } = issue()

test.each([
  ['http://127.0.0.1', 'Write nodeHandler(), not nodeHandler'],
  [null, 'nodeHandler takes an object'],
  [{ proxyUrl: 'http://127.0.0.1' }, 'nodeHandler has no option proxyUrl'],
  [{ proxy: '' }, 'proxy must be a URL'],
  [{ proxy: 'corp:3128' }, 'proxy must be a URL'],
  [{ proxy: { host: 'corp' } }, 'proxy must be a URL'],
  [{ proxy: 'http://me:12/34@corp' }, 'Percent-encode'],
  [{ proxy: 'http://corp', socketPath: '/a' }, 'not both'],
  [{ socketPath: '' }, 'socketPath must be a path'],
  [{ cookies: true }, 'cookies must be a jar'],
  [{ connections: 0 }, 'connections must be a number from 1'],
  [{ connections: 1.5 }, 'connections must be a whole number'],
  [{ http2: 'yes' }, 'http2 must be true or false'],
  [{ tls: { rejectUnauthorized: false } }, 'tls has no option rejectUnauthorized'],
  [{ tls: { ca: './ca.pem' } }, 'tls.ca must be the content of a PEM file'],
  [{ tls: { ca: [] } }, 'tls.ca is an empty list'],
  [{ tls: { ca: key } }, 'tls.ca has a certificate that cannot be read'],
  [{ tls: { ca: cert.replaceAll('\n', '\\n') } }, 'tls.ca has a certificate that cannot be read'],
  [{ tls: { cert } }, 'go together'],
  [{ tls: { cert, key: issue().key } }, 'the key does not belong to the certificate'],
  [{ tls: { pfx: 'client.pfx' } }, "tls.pfx must be a file's bytes"],
  [{ tls: { pfx: new Uint8Array(9) } }, 'tls cannot be used'],
])('refuses the options of row %#', (options, message) => {
  expect(() => nodeHandler(options)).toThrow(message)
})

test.each(['dispatcher', 'agent', 'proxy', 'tls', 'socketPath', 'cookies'])(
  'refuses %s in a call',
  async (name) => {
    const server = await serve()
    const error = await rejection(
      createClient({ fetchHandler: nodeHandler() })(server.url, { [name]: {} }),
    )
    expect(error).not.toBeInstanceOf(NetworkError)
    expect(error.message).toContain(`takes no ${name} in a call`)
    expect(server.requests).toEqual([])
  },
)

test('sends every request to socketPath, with the host of its URL', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'kit-'))
  const socketPath = join(process.platform === 'win32' ? '\\\\?\\pipe' : '', folder, 'http.sock')
  const server = createServer((req, res) => res.end(req.headers.host + req.url)).listen(socketPath)
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    rmSync(folder, { recursive: true })
  })
  const other = await serve()
  const fetch = nodeHandler({ socketPath })
  expect(await textOf(fetch(`${other.url}/a`))).toBe(`${new URL(other.url).host}/a`)
  expect(other.requests).toEqual([])
  await fetch.close()
})
