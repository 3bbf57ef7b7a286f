const host = '127.0.0.1'
const RECONNECT_DELAY = 50

export const libraries = ['redis', 'ioredis']

/** A client that has begun to connect. Apart from a quick reconnect, it has its library's defaults. */
export async function openClient(library, port, { cluster, ...options } = {}) {
  if (library === 'redis') {
    const { createClient, createCluster } = await import('redis')
    const reconnectStrategy = RECONNECT_DELAY
    const redis = cluster
      ? createCluster({
          rootNodes: [{ socket: { host, port } }],
          defaults: { socket: { reconnectStrategy } },
        })
      : createClient({ socket: { host, port, reconnectStrategy }, ...options })
    redis.on('error', () => {})
    return {
      redis,
      ready: redis.connect().catch(() => {}),
      close: () => redis.isOpen && redis.destroy(),
    }
  }
  const { Cluster, Redis } = await import('ioredis')
  const redis = cluster
    ? new Cluster([{ host, port }])
    : new Redis({ host, port, retryStrategy: () => RECONNECT_DELAY, ...options })
  redis.on('error', () => {})
  const ready = new Promise((resolve) => redis.once('ready', resolve))
  return { redis, ready, close: () => redis.disconnect() }
}
