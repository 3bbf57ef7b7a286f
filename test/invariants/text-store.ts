/** A cache store in another process: it holds only text, takes its time and sometimes fails. */
export function createTextStore(operations, clock, situations) {
  const records = new Map()
  let count = 0

  /** Latencies differ, so a later operation can overtake an earlier one, as in a pool. */
  const remote =
    (name, work) =>
    async (...args) => {
      const { latency, fails } = operations[count++ % operations.length]
      if (latency) await clock.sleep(latency)
      if (fails !== name) return work(...args)
      situations.add(`failed store ${name}`)
      throw new Error('The store is down')
    }

  return {
    get: remote('get', (key) => {
      const record = records.get(key)
      return record?.expiresAt > clock.now() ? record.text : undefined
    }),
    set: remote('set', (key, text, ttl) => {
      records.set(key, { text: `${text}`, expiresAt: clock.now() + ttl })
    }),
    delete: remote('delete', (key) => void records.delete(key)),
  }
}
