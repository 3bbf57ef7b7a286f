// A loopback server with no HTTP library behind it, so that it can say anything and tidies nothing.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { parseRequest } from '#test'

/** Calls `onRequest(request, socket)` for each request that arrives whole. Text is Latin-1. */
export async function startRawServer(onRequest) {
  const sockets = new Set()
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket)
    let unread = ''
    socket.setEncoding('latin1')
    socket.on('error', () => {})
    socket.on('close', () => sockets.delete(socket))
    socket.on('data', (text) => {
      unread += text
      const request = parseRequest(unread)
      if (!request) return
      unread = unread.slice(request.size)
      onRequest(request, socket)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    /** Closes every connection, and waits until the client knows it of those that it might reuse. */
    hangUp: () =>
      Promise.all(
        [...sockets].map((socket) => {
          if (socket.isSpoilt) return socket.destroy()
          return new Promise((resolve) => socket.end().once('close', resolve))
        }),
      ),
    close() {
      for (const socket of sockets) socket.destroy()
      server.close()
    },
  }
}
