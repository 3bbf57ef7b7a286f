import { CommandError, fileProblem } from '../exit'

/** A piece of output. */
export type Chunk = string | Uint8Array

/** Where output goes. */
export interface Sink {
  isTerminal: boolean
  /** Resolves when the chunk has been taken, which is what slows a run to its reader's pace. */
  write(chunk: Chunk): Promise<void>
  /** Makes what was written final. */
  commit(): Promise<void>
  /** Takes back what was written and not committed, where that is possible. */
  close(): Promise<void>
}

/** The reader has all that it wants, as `head` does after ten lines. */
export class ClosedPipe extends Error {}

/** What to throw for a failed write to `target`. */
export function writeError(target: string, error: unknown): Error {
  // A parent process may hand over a socket in place of a pipe.
  if (['EPIPE', 'ECONNRESET'].includes(Object(error).code)) return new ClosedPipe()
  return new CommandError('output', `Cannot write ${target}: ${fileProblem(error)}`)
}

/** Standard output. */
export const stdout: Sink = {
  isTerminal: process.stdout.isTTY === true,
  write: (chunk) =>
    new Promise<void>((resolve, reject) => {
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()))
    }).catch((error) => Promise.reject(writeError('the output', error))),
  commit: async () => {},
  close: async () => {},
}
