import {
  type IoRedisCluster,
  ioRedisTopology,
  type NodeRedisCluster,
  nodeRedisTopology,
  type Topology,
} from './cluster'

interface NodeRedis {
  readonly isOpen: boolean
  /** The cluster clients of `redis` 4 and early 5 lack it. */
  readonly isReady?: boolean
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>
}

interface IoRedis {
  readonly status: string
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>
}

/** A client or a cluster client, from `redis` or from `ioredis`. */
export type RedisClient = NodeRedis | IoRedis

/** A Lua script, the keys that it touches, which share one slot, and its other arguments. */
export type Command = [script: string, keys: [string, ...string[]], ...args: (string | number)[]]

/** What the two libraries have in common. */
export interface Driver {
  /** `connecting` means that a command would wait in the client's offline queue. */
  status(): 'ready' | 'connecting' | 'closed'
  send(command: Command): Promise<unknown>
  /** Only a cluster client has one. */
  topology: Topology | undefined
}

/**
 * Scripts are sent whole, not by hash. They are short, and sending one again after a `NOSCRIPT`
 * would let a later command overtake it.
 */
export function driverFor(client: RedisClient): Driver {
  if (typeof client?.eval === 'function') {
    if ('status' in client) return ioRedisDriver(client)
    if ('isOpen' in client) return nodeRedisDriver(client)
  }
  throw new TypeError('client must be a client or cluster client from redis or ioredis')
}

function nodeRedisDriver(client: NodeRedis): Driver {
  const cluster = 'slots' in client ? (client as NodeRedis & NodeRedisCluster) : undefined
  return {
    topology: cluster && nodeRedisTopology(cluster),
    status() {
      if (!client.isOpen) return 'closed'
      return client.isReady === false ? 'connecting' : 'ready'
    },
    async send([script, keys, ...args]) {
      // Only `redis` 4 has `commandsExecutor`, and its `eval` picks a cluster's node at random.
      // Later versions keep to `eval`, since `sendCommand` leaves out the client's `keyPrefix`.
      if (cluster && 'commandsExecutor' in cluster)
        return cluster.sendCommand(
          keys[0],
          false,
          ['EVAL', script, keys.length, ...keys, ...args].map(String),
        )
      return client.eval(script, { keys, arguments: args.map(String) })
    },
  }
}

function ioRedisDriver(client: IoRedis): Driver {
  return {
    topology: 'slots' in client ? ioRedisTopology(client as IoRedis & IoRedisCluster) : undefined,
    status() {
      if (client.status === 'end') return 'closed'
      return client.status === 'ready' ? 'ready' : 'connecting'
    },
    send: async ([script, keys, ...args]) =>
      client.eval(script, keys.length, ...keys, ...args.map(String)),
  }
}
