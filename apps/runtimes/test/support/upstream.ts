import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { refusing } from '../../../../test/support/refusing'

const TYPES = { '.js': 'text/javascript', '.html': 'text/html' }

/**
 * Sends one reply: `status`, `headers`, and `json` or a `body` that is repeated `times` and may be
 * `gzip`ped. `hold` keeps back the headers until the release, and `rest` is a last chunk that is
 * kept back likewise. `reset` breaks the connection instead of answering.
 */
async function play(reply, res, released) {
  const { status = 200, headers, json, body = '', times = 1, gzip, hold, rest, reset } = reply
  if (hold) await released
  if (reset) return res.destroy()
  const content = json === undefined ? body.repeat(times) : JSON.stringify(json)
  res.statusCode = status
  // Without `nosniff`, Chromium holds back the start of a text body.
  const all = {
    'content-type': json === undefined ? 'text/plain' : 'application/json',
    'x-content-type-options': 'nosniff',
    ...(gzip && { 'content-encoding': 'gzip' }),
    ...headers,
  }
  for (const [name, value] of Object.entries(all)) res.setHeader(name, value)
  if (rest === undefined) return res.end(gzip ? gzipSync(content) : content)
  res.write(content)
  await released
  res.end(rest)
}

/** A loopback server that plays the scripts of suite/remote.js, and serves the files in `root`. */
export async function startUpstream(root) {
  const scripts = []

  async function answer(req, res) {
    const [, action, id, path] = /^\/([^/]*)\/?(\d*)(.*)/.exec(req.url)
    const body = await text(req)
    const script = scripts[id]
    if (req.method === 'OPTIONS') return res.end()
    if (action === 'scripts') {
      const added = { replies: JSON.parse(body), seen: [] }
      added.released = new Promise((resolve) => Object.assign(added, { release: resolve }))
      return res.end(`${scripts.push(added) - 1}`)
    }
    if (action === 'refusing') return res.end((await refusing()).url)
    if (action === 'seen') return res.end(JSON.stringify(script.seen))
    if (action === 'release') return res.end(script.release())
    if (action === 'play') {
      const seen = { method: req.method, path, headers: req.headers, body, closed: false }
      res.on('close', () => Object.assign(seen, { closed: true }))
      const reply = script.replies[script.seen.push(seen) - 1] ?? script.replies.at(-1)
      return play(reply, res, script.released)
    }
    const file = join(root, new URL(req.url, 'http://localhost').pathname)
    const content = await readFile(file)
    res.setHeader('content-type', TYPES[extname(file)] ?? 'text/plain').end(content)
  }

  const server = createServer((req, res) => {
    // Runtimes quietly send a request again when a reused connection breaks, which spoils counts.
    res.setHeader('connection', 'close')
    res.setHeader('access-control-allow-origin', '*')
    res.setHeader('access-control-allow-headers', '*, authorization')
    answer(req, res).catch((error) => res.writeHead(404).end(`${error}`))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    /** Ends the replies that a test has left hanging. */
    releaseAll() {
      for (const script of scripts) script.release()
    },
    stop() {
      server.closeAllConnections()
      server.close()
    },
  }
}
