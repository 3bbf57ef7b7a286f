import { constants } from 'node:os'

const cleanups = new Set<() => void>()

/** Runs `cleanup` if the process ends, even by a signal, before the returned function is called. */
export function onExit(cleanup: () => void): () => void {
  cleanups.add(cleanup)
  return () => cleanups.delete(cleanup)
}

function cleanUp(): void {
  for (const cleanup of cleanups) cleanup()
  cleanups.clear()
}

/** Makes Ctrl-C and its relatives clean up and end the process, whatever it is waiting for. */
export function handleSignals(): void {
  process.once('exit', cleanUp)
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      cleanUp()
      // A shell leaves a loop only if the command died of the signal itself.
      if (process.platform !== 'win32') process.kill(process.pid, signal)
      // A container's first process survives that.
      process.exit(128 + constants.signals[signal])
    })
  }
}
