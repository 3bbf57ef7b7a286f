import { checkCount, whenAborted } from '@kit/core'
import type { RunAllOptions, RunOverrides } from './types'

/** A request's name and its overrides. */
export type Job = readonly [name: string, overrides: RunOverrides | undefined]

/** Runs the jobs in turn, `concurrency` at a time, and gives their results in that order. */
export async function runJobs(
  jobs: readonly Job[],
  run: (name: string, overrides: RunOverrides) => Promise<unknown>,
  { concurrency = 1, continueOnError, signal }: RunAllOptions,
): Promise<Record<string, unknown>> {
  if (concurrency !== Infinity) checkCount('concurrency', concurrency, 1)
  const results = new Map<string, unknown>(jobs.map(([name]) => [name, undefined]))
  const queue = jobs.values()
  const all = new AbortController()
  /** Kept apart from the abort's reason, which would pass one request's error off as another's. */
  let failure: { error: unknown } | undefined

  async function work(): Promise<void> {
    for (const [name, overrides] of queue) {
      if (all.signal.aborted) return
      const one = new AbortController()
      const links = [all.signal, overrides?.signal].map((parent) =>
        whenAborted(parent, (reason) => one.abort(reason)),
      )
      try {
        results.set(name, await run(name, { ...overrides, signal: one.signal }))
      } catch (error) {
        if (continueOnError) results.set(name, toError(error))
        else {
          failure ??= { error }
          all.abort()
        }
      } finally {
        for (const unlink of links) unlink()
      }
    }
  }

  const unlink = whenAborted(signal, (error) => {
    failure ??= { error }
    all.abort(error)
  })
  await Promise.all(Array.from({ length: Math.min(concurrency, jobs.length) }, work))
  unlink()
  if (failure) throw failure.error
  return Object.fromEntries(results)
}

/** `instanceof Error` is how a failure is told from data, and anything can be thrown. */
function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error('The request failed', { cause: thrown })
}
