import { exitCodeOf, messageOf } from '../exit'
import { ClosedPipe } from './sink'
import { tell } from './stderr'

/** Tells of a failure. The first one decides the exit code. */
export function fail(error: unknown, message = messageOf(error)): void {
  if (error instanceof ClosedPipe) return
  // A config's faults come a line each. The indent keeps any other text from posing as ours.
  tell(...`error: ${message}`.replace(/\n */g, '\n  ').split('\n'))
  process.exitCode ||= exitCodeOf(error)
}
