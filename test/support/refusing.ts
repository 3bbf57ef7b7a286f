import { once } from 'node:events'
import { connect, createServer } from 'node:net'

const host = '127.0.0.1'

/**
 * A loopback origin that refuses connections. A port that was merely closed could be given to another
 * test's server, so this one is held by the near end of a connection, where nothing listens.
 */
export async function refusing() {
  const server = createServer((far) => far.unref()).unref()
  await once(server.listen(0, host), 'listening')
  const near = connect({ host, localAddress: host, port: server.address().port })
  await once(near.unref(), 'connect')
  return { url: `http://${host}:${near.localPort}` }
}
