// Sockets in memory, in place of those that `node:net` and `node:tls` would open. Each step takes a turn
// of the event loop and no time, so the fake clock can tell when they are at rest.
import { syncBuiltinESMExports } from 'node:module'
import net from 'node:net'
import { Duplex } from 'node:stream'
import tls from 'node:tls'

/** The client's end. The server writes with `push`, and hears through `onText` and `onDrained`. */
class MemorySocket extends Duplex {
  onText = () => {}
  onDrained = () => {}

  constructor() {
    // With no buffer of its own, it shows how much the handler takes unasked.
    super({ readableHighWaterMark: 1, allowHalfOpen: false })
  }

  _write(chunk, _encoding, done) {
    this.onText(chunk.toString('latin1'))
    done()
  }

  _read() {
    this.onDrained()
  }
}

for (const name of ['setNoDelay', 'setKeepAlive', 'ref', 'unref'])
  MemorySocket.prototype[name] = function () {
    return this
  }

let accept: (host: string, socket: MemorySocket) => boolean

function connect({ host }) {
  const socket = new MemorySocket()
  const refusal = { code: 'ECONNREFUSED', syscall: 'connect' }
  setImmediate(() => {
    if (socket.destroyed) return
    if (accept(host, socket)) socket.emit('connect')
    else socket.destroy(Object.assign(new Error('connect ECONNREFUSED'), refusal))
  })
  return socket
}

/** There is no encryption: the socket only says that its handshake is over. */
function connectTls({ socket }) {
  setImmediate(() => socket.destroyed || socket.emit('secureConnect'))
  return socket
}

/**
 * Gives every new connection to `listener`, which returns whether the host takes it. From the first
 * call on, the process cannot open a real one.
 */
export function listen(listener: typeof accept) {
  accept = listener
  if (net.connect === connect) return
  net.Socket.prototype.connect = () => {
    throw new Error('A scenario tried to open a real connection')
  }
  net.connect = connect
  tls.connect = connectTls
  syncBuiltinESMExports()
}
