// Opens a socket that is ready for HTTP: TCP, then a proxy's tunnel, then TLS. It sets no time limit.

import { once } from 'node:events'
import { connect as connectTcp, isIP, type Socket } from 'node:net'
import { type ConnectionOptions, connect as connectTls, type TLSSocket } from 'node:tls'
import { BoundedMap, type Timings } from '@kit/core/plugin'
import { addressOf } from './address'
import { ignore } from './errors'
import { openTunnel } from './http1'
import type { ProxyServer } from './proxy'
import type { SecureContexts } from './secure-context'

/** Where a connection leads. Requests may share connections only if all of this is equal. */
export interface Route {
  origin: URL
  /** The name that the server's certificate must have. */
  serverName: string
  proxy: ProxyServer | undefined
}

/** It adds the time of each step to `timings`. An abort closes whatever is open. */
export type Dial = (route: Route, signal: AbortSignal, timings?: Timings) => Promise<Socket>

export interface DialSettings {
  contexts: SecureContexts
  socketPath: string | undefined
  http2: boolean
}

const MAX_TLS_SESSIONS = 100
/** After this many idle milliseconds, the system begins to check that the peer is still there. */
const KEEP_ALIVE_DELAY = 60_000

export function createDial({ contexts, socketPath, http2 }: DialSettings): Dial {
  const sessions = new BoundedMap<string, Buffer>(MAX_TLS_SESSIONS)

  function secureOrigin(socket: Socket, { origin, serverName }: Route): TLSSocket {
    // A resumed session skips the check of the name, so the name is part of the key.
    const key = `${origin.host} ${serverName}`
    const session = sessions.get(key)
    // A server may fail a session that it has forgotten. One that works is followed by a new one.
    sessions.delete(key)
    return secure(socket, serverName, {
      secureContext: contexts.origin,
      session,
      ALPNProtocols: http2 ? ['h2', 'http/1.1'] : ['http/1.1'],
    }).on('session', (next) => sessions.set(key, next))
  }

  return async function dial(route, signal, timings) {
    const { origin, proxy } = route
    const isSecure = origin.protocol === 'https:'
    let since = performance.now()
    function note(step: 'connect' | 'tls'): void {
      const now = performance.now()
      if (timings) timings[step] = (timings[step] ?? 0) + now - since
      since = now
    }

    const address = addressOf(proxy?.url ?? origin)
    let socket = connectTcp(socketPath ? { path: socketPath } : address)
    socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_DELAY).on('error', ignore)
    try {
      await once(socket, 'connect', { signal })
      if (proxy?.url.protocol === 'https:') {
        socket = secure(socket, address.host, { secureContext: contexts.proxy })
        await once(socket, 'secureConnect', { signal })
      }
      if (proxy && isSecure) await openTunnel(socket, origin, proxy, signal)
      note('connect')
      if (!isSecure) return socket
      socket = secureOrigin(socket, route)
      await once(socket, 'secureConnect', { signal })
      note('tls')
      return socket
    } catch (error) {
      socket.destroy()
      throw error
    }
  }
}

function secure(socket: Socket, host: string, options: ConnectionOptions): TLSSocket {
  // An address is checked against the certificate too, but TLS does not allow it as a server's name.
  const servername = isIP(host) ? undefined : host
  return connectTls({ ...options, socket, host, servername }).on('error', ignore)
}
