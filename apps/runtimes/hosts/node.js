import { createServer } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { app } from '../suite/app.js'

// Node has no server that takes a Response, so this does what frameworks' adapters do.
const server = createServer(async (req, res) => {
  const response = await app(new Request(`http://127.0.0.1${req.url}`), process.versions.node)
  res.writeHead(response.status, [...response.headers].flat())
  await pipeline(response.body ?? [], res).catch(() => res.destroy())
})
server.listen(0, '127.0.0.1', () => console.log(JSON.stringify(server.address())))
