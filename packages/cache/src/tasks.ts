/** Work under way, by key, that other calls may wait for or leave alone. */
export interface Tasks<T> {
  get(key: string): Promise<T> | undefined
  /** Lists `work` until it settles, and returns it. */
  add(key: string, work: Promise<T>): Promise<T>
  delete(key: string): void
}

/** Past this, the oldest task is forgotten, and runs on unlisted. */
const MAX_TASKS = 1000

/** Does nothing. For outcomes that nobody is left to hear of. */
export function ignore(): void {}

/**
 * On Cloudflare Workers the promise of a request that has ended may never settle. So a task counts
 * for `maxAge` milliseconds only, and whoever waits for one does so through {@link within}.
 */
export function createTasks<T>(maxAge: number): Tasks<T> {
  const tasks = new Map<string, { work: Promise<T>; since: number }>()
  return {
    get(key) {
      const task = tasks.get(key)
      return task && performance.now() - task.since < maxAge ? task.work : undefined
    },
    add(key, work) {
      const remove = (): unknown => tasks.get(key)?.work === work && tasks.delete(key)
      tasks.delete(key)
      tasks.set(key, { work, since: performance.now() })
      if (tasks.size > MAX_TASKS) tasks.delete(tasks.keys().next().value as string)
      work.then(remove, remove)
      return work
    },
    delete: (key) => void tasks.delete(key),
  }
}

/** Settles as `work` does, or after `ms` milliseconds as `late` does. */
export async function within<T>(ms: number, work: PromiseLike<T>, late: () => T): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const expiry = new Promise((resolve) => {
    timer = setTimeout(resolve, ms)
  })
  try {
    return await Promise.race([work, expiry.then(late)])
  } finally {
    clearTimeout(timer)
  }
}
