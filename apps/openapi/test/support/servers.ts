import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import cookieParser from 'cookie-parser'
import express from 'express'
import { middleware } from 'express-openapi-validator'
import { freePort } from '../../../../test/support/ports'

export async function startPrism(file) {
  const port = await freePort()
  const program = createRequire(import.meta.url).resolve('@stoplight/prism-cli/dist/index.js')
  const args = [
    'mock',
    file,
    '--errors',
    '--multiprocess=false',
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ]
  const child = spawn(process.execPath, [program, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  await new Promise((resolve, reject) => {
    let log = ''
    child.stdout.on('data', (chunk) => {
      log += chunk
      if (log.includes('Prism is listening')) resolve()
    })
    child.on('exit', () => reject(new Error(`Prism ended:\n${log}`)))
  })
  return { url: `http://127.0.0.1:${port}`, stop: () => child.kill() }
}

export async function startExpress(file) {
  const app = express()
  app.set('query parser', 'extended')
  app.use(express.json({ type: ['json', '+json'], strict: false }))
  app.use(
    express.text({ type: ['text/*', 'xml'] }),
    express.urlencoded({ extended: true }),
    cookieParser(),
  )
  // A form holds only text, so its numbers must be converted before they are checked.
  app.use(middleware({ apiSpec: file, validateRequests: { coerceTypes: true } }))
  app.use((_req, res) => res.sendStatus(204))
  app.use((error, _req, res, _next) =>
    res.status(error.status ?? 500).json({ message: error.message }),
  )
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() }
}
