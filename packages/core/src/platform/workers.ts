// On Cloudflare Workers a response, a stream, a timer or a signal belongs to the incoming request
// that made it, and that request's code stops for good when it ends, skipping even `finally`. So
// calls that share work exchange only data, leave all I/O to the call that owns it, and check that
// the owner is still there.

import { within } from '../abort'

/** A call that does work for other calls, and that the runtime may stop without warning. */
export interface Owner {
  /** Runs `task` soon, in the owner's context. A task that is already due is not added again. */
  run(task: () => void): void
  /**
   * Waits for the owner to call `done`, and gives the value that it passed. Gives `undefined` instead
   * after `limit` milliseconds, or within two seconds of the owner's end.
   *
   * It takes no promise, because Workers reject a wait on one whose request has ended.
   */
  wait<T extends object | true>(
    subscribe: (done: (value: T) => void) => void,
    limit?: number,
    signal?: AbortSignal,
  ): Promise<T | undefined>
  /** True once a `wait` has found that the owner no longer runs tasks. */
  isGone?: boolean
}

/** An owner that leaves a task undone for this many milliseconds is taken to be gone. */
const PATIENCE = 1000

/** Makes the current call an {@link Owner}. It starts no timer until somebody waits. */
export function createOwner(): Owner {
  const tasks = new Set<() => void>()
  let wake: () => void

  // A promise's reactions run in the context where the promise was made, whoever resolves it.
  function rest(): void {
    new Promise<void>((resolve) => {
      wake = resolve
    }).then(serve)
  }
  function serve(): void {
    for (const task of tasks) {
      tasks.delete(task)
      task()
    }
    rest()
  }
  rest()

  const owner: Owner = {
    run(task) {
      if (!tasks.size) wake()
      tasks.add(task)
    },
    async wait(subscribe, limit = Infinity, signal) {
      const work = new Promise(subscribe)
      do {
        let hasAnswered = false
        owner.run(() => {
          hasAnswered = true
        })
        const result = await within(Math.min(limit, PATIENCE), work, signal)
        if (result) return result
        owner.isGone = !hasAnswered
        limit -= PATIENCE
      } while (limit > 0 && !owner.isGone)
    },
  }
  return owner
}
