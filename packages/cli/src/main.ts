import { CommanderError } from 'commander'
import { EXIT } from './exit'
import { fail } from './output/failure'
import { createProgram } from './program'

/** Runs the command with these arguments and ends the process. */
export async function main(args: string[]): Promise<never> {
  const streams = [process.stdout, process.stderr]
  // A failed write is handled where it was made. Unheard, its event would crash the process.
  for (const stream of streams) stream.on('error', () => {})
  // Node would end silently once nothing is left that could settle a promise.
  process.once('beforeExit', () => fail(new Error('A middleware never finished')))
  try {
    await createProgram().parseAsync(args, { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode ? EXIT.usage : EXIT.ok
    else fail(error)
  }
  // A middleware module may hold a timer or a socket, so the process cannot be left to end itself.
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))))
  process.exit()
}
