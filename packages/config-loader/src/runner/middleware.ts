import { checkRange } from '@kit/core'
import { type Step, TransformError } from '@kit/transforms'
import type { Middleware, MiddlewareOptions } from './types'

/** The middleware of one runner. */
export interface Registry {
  set(name: string, fn: Middleware | null, options?: MiddlewareOptions): void
  get(name: string): Middleware | undefined
  /** A request's steps, followed by one for each global middleware that they do not name. */
  withGlobals(steps: readonly Step[]): readonly Step[]
  /** Throws if a step is bound to fail for want of its middleware. */
  check(steps: readonly Step[]): void
}

export function createRegistry(): Registry {
  const entries = new Map<string, { fn: Middleware; global: boolean; priority: number }>()

  return {
    set(name, fn, { global = false, priority = 0 } = {}) {
      if (typeof name !== 'string' || !name) throw new TypeError('A middleware needs a name')
      if (fn === null) return void entries.delete(name)
      if (typeof fn !== 'function')
        throw new TypeError(`Middleware "${name}" must be a function, or null to remove it`)
      checkRange('priority', priority, -Infinity, Infinity)
      entries.set(name, { fn, global, priority })
    },

    get: (name) => entries.get(name)?.fn,

    withGlobals(steps) {
      const globals = [...entries]
        .filter(([name, { global }]) => global && !steps.some((step) => nameIn(step) === name))
        .sort(([, a], [, b]) => b.priority - a.priority)
      return globals.length ? [...steps, ...globals.map(([middleware]) => ({ middleware }))] : steps
    },

    check(steps) {
      for (const [index, step] of steps.entries()) {
        const name = nameIn(step)
        if (name === undefined || entries.has(name) || step.when) continue
        throw new TransformError(`No middleware is registered as "${name}"`, {
          path: [index, 'middleware'],
        })
      }
    },
  }
}

function nameIn(step: Step): string | undefined {
  return (step as { middleware?: string } | null)?.middleware
}
