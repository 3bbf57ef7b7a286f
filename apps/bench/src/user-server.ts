// Runs as a child process, so that its CPU is not counted as the client's.
import { createServer } from 'node:http'
import { USER } from './user'

const body = JSON.stringify(USER)
const server = createServer((_request, response) => {
  response.setHeader('content-type', 'application/json').end(body)
})
server.keepAliveTimeout = 60_000
server.listen(0, '127.0.0.1', () => process.send?.(server.address() as object))
process.on('disconnect', () => process.exit())
