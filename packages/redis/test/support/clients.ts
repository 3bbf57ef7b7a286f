const host = '127.0.0.1'
const RECONNECT_DELAY = 50

/** The newest release of each library. */
export const libraries = ['redis', 'ioredis']

/** Each major version that is supported, by its name in package.json. */
const modules = {
  'redis-4': () => import('redis-4'),
  'redis-5': () => import('redis-5'),
  redis: () => import('redis'),
  'ioredis-5': () => import('ioredis-5'),
  ioredis: () => import('ioredis'),
}
export const allVersions = Object.keys(modules)

/** A client that has begun to connect. Apart from a quick reconnect, it has its library's defaults. */
export async function openClient(library, port, { cluster, ...options } = {}) {
  if (library.startsWith('redis')) {
    const { createClient, createCluster } = await modules[library]()
    const reconnectStrategy = () => RECONNECT_DELAY
    const redis = cluster
      ? createCluster({
          rootNodes: [{ socket: { host, port } }],
          defaults: { socket: { reconnectStrategy } },
          ...options,
        })
      : createClient({ socket: { host, port, reconnectStrategy }, ...options })
    redis.on('error', () => {})
    return {
      redis,
      ready: redis.connect().catch(() => {}),
      close: () => redis.isOpen && (redis.destroy ? redis.destroy() : redis.disconnect()),
    }
  }
  const { Cluster, Redis } = await modules[library]()
  const redis = cluster
    ? new Cluster([{ host, port }], options)
    : new Redis({ host, port, retryStrategy: () => RECONNECT_DELAY, ...options })
  redis.on('error', () => {})
  const ready = new Promise((resolve) => redis.once('ready', resolve))
  return { redis, ready, close: () => redis.disconnect() }
}
