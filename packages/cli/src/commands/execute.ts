import type { Runner, RunOverrides } from '@kit/config-loader'
import { type Format, formatByName, formatOne, type Result } from '../formats/format'
import type { Chunk, Sink } from '../output/sink'
import { showProgress } from '../output/stderr'

/** What to run and how to write it. */
export interface Plan {
  names: string[]
  overrides: RunOverrides
  format: Format
  /** Whether results are labelled. If not, there is one name. */
  byName: boolean
  concurrency: number
  continueOnError: boolean
  onFailure(name: string, error: unknown): void
}

/** Ends the output where it is, after a failure that has been reported. */
class Stopped extends Error {}

/** Runs the requests and writes their results. A request's failure goes to `plan.onFailure`. */
export async function execute(runner: Runner, plan: Plan, sink: Sink): Promise<void> {
  const { names, overrides, format, byName, concurrency, continueOnError, onFailure } = plan
  const rowsSoFar = new Map<string, number>()
  let finished = 0

  async function* partsOf(name: string, signal?: AbortSignal): AsyncGenerator<unknown> {
    let rows = 0
    try {
      rowsSoFar.set(name, rows)
      for await (const part of runner.pages(name, { ...overrides, signal })) {
        rows += Array.isArray(part) ? part.length : 0
        rowsSoFar.set(name, rows)
        yield part
      }
    } catch (error) {
      if (!signal?.aborted) onFailure(name, error)
      throw new Stopped()
    } finally {
      rowsSoFar.delete(name)
      finished++
    }
  }

  async function write(chunks: AsyncIterable<Chunk>): Promise<void> {
    for await (const chunk of chunks) {
      // On a terminal the output itself shows progress, and a redraw would erase some of it.
      if (sink.isTerminal) stopProgress()
      await sink.write(chunk)
    }
  }

  /** Each request in turn, with a page fetched only when the last one has been written. */
  async function stream(): Promise<void> {
    for (const name of names) {
      const parts = partsOf(name)
      const chunks = byName
        ? formatByName(format, [[name, parts]])
        : formatOne(format, parts, sink.isTerminal)
      if (!(await completes(write(chunks))) && !continueOnError) return
    }
  }

  /** Several at once, held whole so that they can be written in order and without the failed. */
  async function gather(): Promise<void> {
    const results = new Map<string, unknown>()
    const stop = new AbortController()
    const queue = names.values()

    async function collect(name: string): Promise<void> {
      const parts: unknown[] = []
      for await (const part of partsOf(name, stop.signal)) parts.push(part)
      results.set(name, parts.length === 1 ? parts[0] : parts.flat())
    }
    async function work(): Promise<void> {
      for (const name of queue) {
        if (stop.signal.aborted) return
        if (!(await completes(collect(name))) && !continueOnError) stop.abort()
      }
    }

    await Promise.all(names.slice(0, concurrency).map(work))
    if (stop.signal.aborted) return
    const succeeded = names.filter((name) => results.has(name))
    await write(
      formatByName(
        format,
        succeeded.map((name): Result => [name, [results.get(name)]]),
      ),
    )
  }

  const stopProgress = showProgress(() => {
    const running = [...rowsSoFar].map(([name, rows]) => (rows ? `${name} (${rows} rows)` : name))
    return `[${finished}/${names.length}] ${running.join(', ')}`
  })
  const canStream = !byName || (format === 'ndjson' && Math.min(concurrency, names.length) === 1)
  await (canStream ? stream() : gather()).finally(stopProgress)
}

async function completes(work: Promise<void>): Promise<boolean> {
  try {
    await work
    return true
  } catch (error) {
    if (error instanceof Stopped) return false
    throw error
  }
}
