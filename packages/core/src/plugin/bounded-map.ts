/**
 * A `Map` that drops its oldest entries to stay within `limit`. Setting a key makes it the newest,
 * so to drop the least recently used, set an entry again when you use it.
 *
 * @example
 * const tokens = new BoundedMap<string, string>(1000)
 * const bodies = new BoundedMap<string, Uint8Array>(2 ** 20, (bytes) => bytes.length)
 */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  /** The sum of the entries' weights. */
  weight = 0
  declare private readonly limit: number
  declare private readonly weigh: (value: Value) => number

  /** @param weigh How much of `limit` a value takes, the same each time. Default: `1`. */
  constructor(limit: number, weigh: (value: Value) => number = () => 1) {
    super()
    this.limit = limit
    this.weigh = weigh
  }

  /** A value that is over the limit by itself is not kept, and displaces no other key. */
  override set(key: Key, value: Value): this {
    this.delete(key)
    const weight = this.weigh(value)
    if (weight > this.limit) return this
    this.weight += weight
    while (this.weight > this.limit) this.delete(this.keys().next().value as Key)
    return super.set(key, value)
  }

  override delete(key: Key): boolean {
    if (!this.has(key)) return false
    this.weight -= this.weigh(this.get(key) as Value)
    return super.delete(key)
  }

  override clear(): void {
    this.weight = 0
    super.clear()
  }
}
