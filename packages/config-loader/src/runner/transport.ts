// The fetch handler for a config with `proxy`, `tls` or `cookies`. `@kit/node` is imported at the
// first run, so that no other config needs it installed or waits for it to load.
import type { FetchHandler } from '@kit/core'
import type { NodeHandler } from '@kit/node'
import { keysInUse } from '../config/connection'
import { ConfigError } from '../config/error'
import { proxyOf } from '../config/proxy-variables'
import type { TlsContent } from '../config/tls-files'
import type { Config } from '../config/types'
import { createJar } from './cookie-jar'

export interface Transport {
  fetchHandler: FetchHandler
  open(): Promise<NodeHandler>
  close(): Promise<void>
}

/**
 * Gives nothing for a config without those keys. That one stays on the global `fetch`, along with
 * whatever its user has done to it: a dispatcher, a mock, or Node's own proxy support.
 */
export function createTransport(
  config: Config,
  tls: TlsContent | undefined,
  onSecret: (secret: string) => void,
): Transport | undefined {
  const [key] = keysInUse(config)
  if (!key) return
  let handler: Promise<NodeHandler> | undefined

  const create = async (): Promise<NodeHandler> => {
    const { nodeHandler } = await importNode(key)
    const cookies = config.cookies ? await createJar(onSecret) : undefined
    return nodeHandler({ proxy: proxyOf(config), tls, cookies })
  }
  function open(): Promise<NodeHandler> {
    handler ??= create()
    return handler
  }

  return {
    open,
    fetchHandler: async (url, init) => (await open())(url, init),
    // A failure to open has been told to the run that met it.
    close: async () => (await handler?.catch(() => undefined))?.close(),
  }
}

async function importNode(key: string): Promise<typeof import('@kit/node')> {
  // Bundlers let an import of a missing package pass only inside a `try`.
  try {
    return await import('@kit/node')
  } catch (error) {
    const { code, message: cause } = error as Error & { code?: string }
    const message = `This needs @kit/node and Node 20.18.1 or later. Install it beside @kit/config-loader (${code ?? cause})`
    throw new ConfigError([{ path: [key], message }])
  }
}
