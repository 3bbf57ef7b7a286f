// Speaks HTTP/1.1 for the fake service and the hosts of `failover`, on sockets in memory.
import { parseRequest } from '../support/raw-request'
import { chunksOf } from './bodies'
import { BASES } from './hosts'
import { listen } from './sockets'
import { API } from './urls'

/** Tells the server which call of the handler a request belongs to. */
export const EXCHANGE = 'x-exchange'
/** The handler takes 64 KiB unasked, so the chunks of a feed must be large to show that it stops. */
const FEED_CHUNK = 16 * 1024

export const baseOf = (url) => BASES.find((base) => url.startsWith(base)) ?? API
export const serviceUrlOf = (url) => url.replace(baseOf(url), API)

/** Starts to take connections, and returns those that are open. */
export function serveHttp(server, exchanges, { plugins }, clock, situations) {
  const sockets = new Set()
  const modeOf = (host) => plugins.failover?.hosts[BASES.findIndex((it) => it.includes(host))]
  /** The `closing` hosts that have just sent a redirect, and so refuse their next connection. */
  const closed = new Set()

  listen((host, socket) => {
    const mode = modeOf(host)
    const isDown = mode === 'down' || (mode === 'restarting' && clock.now() < 50)
    if (isDown || closed.delete(host)) {
      situations.add(isDown ? 'refused by a host' : 'refused after a redirect')
      return false
    }
    let unread = ''
    sockets.add(socket.on('close', () => sockets.delete(socket)))
    socket.onText = (text) => {
      unread += text
      const request = parseRequest(unread)
      if (!request) return
      unread = unread.slice(request.size)
      receive(request, host, socket)
    }
    return true
  })

  function receive({ method, target, headers: list }, host, socket) {
    const headers = Object.fromEntries(list)
    const exchange = exchanges[headers[EXCHANGE]]
    const asked = `https://${host}${target}`
    exchange.onWritten()
    const request = { url: serviceUrlOf(asked), method, headers, exchange }
    const hop = server.receive(request, { mayRedirect: !exchange.hops.length })
    exchange.hops.push(hop)
    if (socket.hop) situations.add('connection reused')
    socket.hop = hop

    const connection = { timer: undefined, close }
    function close() {
      hop.isOpen = false
      clock.cancel(connection.timer)
      socket.off('close', close)
    }
    hop.isOpen = true
    socket.on('close', close)
    const reply = () => socket.destroyed || answer(hop, asked, socket, connection)
    if (hop.reply.latency) connection.timer = clock.after(hop.reply.latency, reply)
    else setImmediate(reply)
  }

  function answer(hop, asked, socket, connection) {
    const { headers, hasBody } = server.answer(hop)
    if (hop.status === 'reset') return socket.push(null)
    const { host } = new URL(asked)
    const base = baseOf(asked)
    if (base !== API && hop.location?.startsWith('/')) headers.location = base + hop.location
    if (hop.location && modeOf(host) === 'closing') {
      headers.connection = 'close'
      closed.add(host)
    }
    const isChunked = hasBody && !headers['content-length']
    if (isChunked) headers['transfer-encoding'] = 'chunked'
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
    socket.push(`HTTP/1.1 ${hop.status} \r\n${lines.join('')}\r\n`)
    if (hasBody) sendBody(hop, isChunked, socket, connection, clock)
    else connection.close()
  }

  return sockets
}

/** Sends each chunk when it is due and the client has taken the one before. */
function sendBody(hop, isChunked, socket, connection, clock) {
  hop.exchange.pulled = 0
  const text = hop.isEndless ? hop.text.padEnd(FEED_CHUNK) : hop.text
  const sendChunk = chunksOf({ ...hop, text }, connection, clock)
  const output = {
    enqueue(bytes) {
      if (!bytes.length) return
      const size = `${bytes.length.toString(16)}\r\n`
      socket.push(isChunked ? `${size}${Buffer.from(bytes)}\r\n` : bytes)
    },
    close: () => isChunked && socket.push('0\r\n\r\n'),
    error: () => socket.push(null),
  }
  function pump() {
    socket.onDrained = () => {}
    setImmediate(() => {
      if (!hop.isOpen || socket.destroyed) return
      if (socket.readableLength) socket.onDrained = pump
      else sendChunk(output, pump)
    })
  }
  pump()
}
