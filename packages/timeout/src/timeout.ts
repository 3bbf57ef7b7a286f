import { checkRange, type Handler, type Plugin, watch } from '@kit/core'
import { acceptsLazySignal, raiseQuietly } from '@kit/core/plugin'
import { TimeoutError } from './error'

export interface TimeoutOptions {
  /** How long a body that is read as a stream may go without a chunk. Default: no limit. */
  idle?: number | undefined
}

/** One call's own limit: milliseconds, changes to `ms` and `idle`, or `false` for none. */
export type TimeLimit = number | false | (TimeoutOptions & { ms?: number | undefined })

/**
 * Gives each attempt `ms` milliseconds for its headers and a whole-body read such as `json()`.
 * A body that is read as a stream is limited by `idle` alone.
 *
 * @example
 * const client = createClient({ plugins: [timeout(5000, { idle: 30_000 })] })
 * await client('/report', { timeout: 60_000 })
 */
export function timeout(
  ms: number,
  options?: TimeoutOptions,
): Plugin<{ timeout?: TimeLimit | undefined }> {
  return timeLimit('timeout', 1300, 'attempt', ms, options?.idle)
}

/**
 * Gives the whole call `ms` milliseconds: queues, backoff, every attempt and a whole-body read.
 * A body that is read as a stream is limited by `idle` alone.
 *
 * @example
 * createClient({ plugins: [deadline(10_000), retry(), timeout(3000)] })
 */
export function deadline(
  ms: number,
  options?: TimeoutOptions,
): Plugin<{ deadline?: TimeLimit | undefined }> {
  return timeLimit('deadline', 300, 'deadline', ms, options?.idle)
}

function timeLimit(
  name: string,
  order: number,
  kind: TimeoutError['kind'],
  defaultMs: number,
  defaultIdle: number | undefined,
): Plugin {
  function resolve(own: unknown = {}): [ms: number, idle: number | undefined] {
    const { ms = defaultMs, idle = defaultIdle } = (
      typeof own === 'object' ? own : { ms: own }
    ) as Exclude<TimeLimit, number | false>
    checkRange(name, ms, 1)
    if (idle !== undefined) checkRange(`${name}.idle`, idle, 1)
    return [ms, idle]
  }
  const defaults = resolve()

  const wrap = (next: Handler): Handler =>
    async function withTimeLimit(request) {
      const own = request.options[name]
      const [ms, idle] = own === undefined ? defaults : resolve(own)
      // Only waiting counts: a caller who comes back late to a body that has arrived can read it.
      let spent = 0
      return await watch(request, next, (abort, wait) => {
        const isChunk = wait === 'chunk'
        const limit = isChunk ? idle : ms
        if (!limit || wait === 'stream') return () => {}
        const start = performance.now()
        const timer = setTimeout(
          () => {
            const error = new TimeoutError(request, isChunk ? 'idle' : kind, limit)
            abort(error)
            raiseQuietly(() => request.hooks.onTimeout?.(request, error))
          },
          isChunk ? limit : Math.max(limit - spent, 0),
        )
        return () => {
          clearTimeout(timer)
          if (wait === 'headers') spent = Math.floor(performance.now() - start)
        }
      })
    }
  return {
    name,
    order,
    perCaller: kind === 'deadline',
    wrap: (next) => acceptsLazySignal(wrap(next)),
  }
}
