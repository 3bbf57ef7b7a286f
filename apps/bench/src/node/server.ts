// Answers every request with bytes that are ready, so that the clients set the pace and not the server.
import { once } from 'node:events'
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net'
import { createServer as createTlsServer } from 'node:tls'
import { REPLIES } from './replies'

const replies = new Map(
  Object.entries(REPLIES).map(([path, data]) => {
    const body = JSON.stringify(data)
    const head = [
      'HTTP/1.1 200 OK',
      'Content-Type: application/json',
      `Content-Length: ${Buffer.byteLength(body)}`,
      `Date: ${new Date().toUTCString()}`,
      'Connection: keep-alive',
      'Keep-Alive: timeout=60',
    ]
    return [path, Buffer.from(`${head.join('\r\n')}\r\n\r\n${body}`)]
  }),
)

function answer(socket: Socket): void {
  let request = ''
  socket.setNoDelay(true).on('error', () => {})
  socket.on('data', (chunk) => {
    request += chunk.toString('latin1')
    if (!request.endsWith('\r\n\r\n')) return
    socket.write(replies.get(`${/\/\w+/.exec(request)}`) as Buffer)
    request = ''
  })
}

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

process.on('disconnect', () => process.exit())
const [certificate] = await once(process, 'message')
const http = await listen(createServer(answer))
const https = await listen(createTlsServer(certificate, answer))
process.send?.({ http, https })
