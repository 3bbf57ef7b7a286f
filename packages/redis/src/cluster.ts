// A cluster client routes by its own map of the slots, which it reads again when a node answers
// `MOVED`. A dead master answers nothing, so after a failover the client may wait for it for ever.

/** What an outage needs of a cluster client. */
export interface Topology {
  /** The address of the master that the client sends `key` to, if the client has a map yet. */
  nodeOf(key: string): string | undefined
  /** Has the client read the map again, in case another node has taken `key` over. */
  refresh(key: string): Promise<void>
}

interface ClusterNode {
  address: string
  client?: { isReady?: boolean }
}

/** A cluster client of `redis`. */
export interface NodeRedisCluster {
  slots: ({ master: ClusterNode } | undefined)[]
  masters: ClusterNode[]
  replicas: ClusterNode[]
  nodeClient(node: ClusterNode): Promise<{ sendCommand(command: string[]): Promise<unknown> }>
  sendCommand(key: string | undefined, isReadonly: boolean, command: string[]): Promise<unknown>
}

/** A cluster client of `ioredis`. */
export interface IoRedisCluster {
  slots: (string[] | undefined)[]
  refreshSlotsCache(): void
}

/** `redis` has no method that reads the map, so `refresh` brings about a `MOVED`. */
export function nodeRedisTopology(cluster: NodeRedisCluster): Topology {
  const nodeOf: Topology['nodeOf'] = (key) => cluster.slots[slotOf(key)]?.master.address
  return {
    nodeOf,
    async refresh(key) {
      const owner = nodeOf(key)
      const others = [...cluster.masters, ...cluster.replicas].filter(
        ({ address, client }) => address !== owner && client?.isReady !== false,
      )
      const other = others[Math.floor(Math.random() * others.length)]
      if (!other) return
      // One node is asked first, since a redirect to the same owner would only queue up there.
      const connection = await cluster.nodeClient(other)
      try {
        await connection.sendCommand(['GET', key])
      } catch (error) {
        const movedTo = /MOVED \d+ (.+)/.exec(String(error))?.[1]
        if (!movedTo || movedTo === owner) return
      }
      // With no key to route by, the command goes to any node.
      await cluster.sendCommand(undefined, false, ['GET', key])
    },
  }
}

/** `ioredis` reads the map when a connection closes, but not when a node falls silent. */
export function ioRedisTopology(cluster: IoRedisCluster): Topology {
  return {
    nodeOf: (key) => cluster.slots[slotOf(key)]?.[0],
    refresh: async () => cluster.refreshSlotsCache(),
  }
}

/** The slot of one of our keys: the CRC-16 of the ASCII text in its braces, modulo 16,384. */
function slotOf(key: string): number {
  let crc = 0
  for (const character of key.slice(key.indexOf('{') + 1, key.indexOf('}'))) {
    crc ^= character.charCodeAt(0) << 8
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)
  }
  return crc & 0x3fff
}
