// A loopback server with no HTTP library behind it, so that it can say anything and tidies nothing.
import { once } from 'node:events'
import { createServer } from 'node:net'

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

/** The request at the start of `text`, if it is all there. */
export function parseRequest(text) {
  const headEnd = text.indexOf('\r\n\r\n')
  if (headEnd < 0) return
  const [first, ...lines] = text.slice(0, headEnd).split('\r\n')
  const [method, target] = first.split(' ')
  const headers = lines.map((line) => {
    const [, name, value] = /^([^:]*): ?(.*)$/s.exec(line)
    return [name.toLowerCase(), value]
  })
  const { 'content-length': length = 0, 'transfer-encoding': coding } = Object.fromEntries(headers)
  const start = headEnd + 4
  const [body, size] = coding
    ? unchunk(text, start)
    : [text.slice(start, start + Number(length)), start + Number(length)]
  if (size <= text.length) return { method, target, headers, body, size }
}

function unchunk(text, start) {
  let body = ''
  for (let at = start; ; ) {
    const data = text.indexOf('\r\n', at) + 2
    if (data < 2) return [body, Infinity]
    const length = Number.parseInt(text.slice(at, data), 16)
    body += text.slice(data, data + length)
    at = data + length + 2
    if (!length) return [body, at]
  }
}
