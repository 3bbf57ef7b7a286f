import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/**
 * Starts a loopback server that lasts for the current test. `answer(req, res, seen)` runs once the
 * body is in. `seen`, also listed in `requests`, is `{ number, method, url, headers, body, closed }`:
 * `number` counts from 1, and `closed` turns true when the reply ends or its connection does.
 */
export async function serve(answer = (_req, res, _seen) => res.end('ok')) {
  const requests = []
  const server = createServer((req, res) => {
    const { method, url, headers } = req
    const seen = { number: requests.length + 1, method, url, headers, body: '', closed: false }
    requests.push(seen)
    res.on('close', () => {
      seen.closed = true
    })
    req.setEncoding('utf8')
    req.on('data', (chunk) => {
      seen.body += chunk
    })
    req.on('end', () => answer(req, res, seen))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}
