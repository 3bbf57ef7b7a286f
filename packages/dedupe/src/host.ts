// On Cloudflare Workers a response, stream or signal belongs to the incoming request that made it,
// and that request's code stops for good when it ends. So callers exchange only data, leave all
// I/O to the call that sent the request, its host, and check that the host is still there.

/** Runs a task soon, in the host's context. A task that is already due is not added again. */
export type Host = (task: () => void) => void

/** A host that leaves a task undone for this many milliseconds is taken to be gone. */
const PATIENCE = 1000

/** Makes the current context a host. A promise's reactions run where the promise was made. */
export function createHost(): Host {
  let tasks: Set<() => void> | undefined
  let wake: () => void

  function listen(): void {
    new Promise<void>((resolve) => {
      wake = resolve
    }).then(() => {
      const due = tasks ?? []
      tasks = undefined
      listen()
      for (const task of due) task()
    })
  }
  listen()

  return (task) => {
    tasks = (tasks ?? new Set()).add(task)
    wake()
  }
}

/**
 * Waits for the function given to `subscribe` to be called. Returns `false` instead once the host
 * is gone or `limit` milliseconds have passed.
 */
export async function waitOnHost(
  host: Host,
  subscribe: (wake: () => void) => void,
  limit = Number.POSITIVE_INFINITY,
): Promise<boolean> {
  let isWoken = false
  let isAlive = true
  let interrupt: (() => void) | undefined
  subscribe(() => {
    isWoken = true
    interrupt?.()
  })
  for (let left = limit; !isWoken && isAlive && left > 0; left -= PATIENCE) {
    isAlive = false
    host(() => {
      isAlive = true
    })
    let timer: ReturnType<typeof setTimeout> | undefined
    await new Promise<void>((resolve) => {
      interrupt = resolve
      timer = setTimeout(resolve, Math.min(left, PATIENCE))
    })
    clearTimeout(timer)
  }
  return isWoken
}
