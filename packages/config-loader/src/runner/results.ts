import { abortable } from '@kit/core'
import { compile, type Step } from '@kit/transforms'
import type { Registry } from './middleware'
import { fetchPages } from './pages'
import { createSend, type Target } from './send'
import type { MiddlewareContext, RunOverrides } from './types'

/** A request's transformed data: either as lists of rows, page by page, or whole. */
export type Results = { pages: AsyncIterable<unknown> } | { whole: () => Promise<unknown> }

/** Checks the steps, so that a write is not sent for nothing, and sends once a result is asked for. */
export function planResults(
  requestName: string,
  target: Target,
  overrides: RunOverrides,
  registry: Registry,
): Results {
  const { config, def } = target
  const { transform = def.transform ?? [], onStep, signal } = overrides
  const context: MiddlewareContext = { requestName, config, def }
  const steps = registry.withGlobals(transform)
  const pipeline = compileSteps(steps, registry)
  registry.check(steps)
  const send = createSend(target, overrides)
  const { paginate = config.paginate } = def
  const pages = paginate && fetchPages(send, paginate)
  if (pages && !onStep && !pipeline.blocker) return { pages: pipeline.pages(pages, context) }

  async function whole(): Promise<unknown> {
    // Row steps ahead of the blocker still run page by page, and a `limit` still ends the pages.
    if (pages && !onStep) for await (const result of pipeline.pages(pages, context)) return result
    let data = pages ? await collect(pages) : (await send()).data
    if (!onStep) return pipeline(data, context)
    for (const [index, step] of steps.entries()) {
      data = await compileAlone(step, index, registry)(data, context)
      onStep(data, index)
    }
    return data
  }

  // A middleware is not given the signal, so the wait for it is ended here.
  return { whole: async () => abortable(signal, whole) }
}

/** All rows of all pages. */
export async function collect(pages: AsyncIterable<unknown>): Promise<unknown[]> {
  const lists: unknown[] = []
  for await (const rows of pages) lists.push(rows)
  return lists.flat()
}

/** One step, behind `index` steps that never run, so that its errors give its true place. */
function compileAlone(
  step: Step,
  index: number,
  registry: Registry,
): (data: unknown, context: MiddlewareContext) => unknown {
  const isNull = { op: 'is', value: 'null' } as const
  const skipped: Step = { limit: 0, when: { and: [isNull, { not: isNull }] } }
  return compileSteps([...Array<Step>(index).fill(skipped), step], registry)
}

/** Unknown keys in a step were reported when the config was loaded, and are no fault now. */
function compileSteps(
  steps: readonly Step[],
  registry: Registry,
): ReturnType<typeof compile<MiddlewareContext>> {
  return compile(steps, { middleware: registry.get, onWarning() {} })
}
