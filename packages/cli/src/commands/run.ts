import type { Runner, RunOverrides } from '@kit/config-loader'
import { CommandError, messageWithCause } from '../exit'
import { type Format, formatOf } from '../formats/format'
import { readBody } from '../input/body'
import { type ConfigFlags, openConfig } from '../input/config'
import { readHeaders, readParams, readPathParams } from '../input/flags'
import { loadMiddleware } from '../input/middleware'
import { connectionLines } from '../output/connection'
import { escapeText } from '../output/escape'
import { fail } from '../output/failure'
import { isSameFile, openFile } from '../output/file'
import { hintFor } from '../output/hints'
import { stdout } from '../output/sink'
import { tell } from '../output/stderr'
import { createTrace, headerLines } from '../output/trace'
import { handleSignals } from '../signals'
import { execute } from './execute'

/** The flags of `kit run`. */
export interface RunFlags extends ConfigFlags {
  param?: string[]
  pathParam?: string[]
  header?: string[]
  body?: string
  middleware?: string[]
  concurrency: number
  continueOnError?: boolean
  format?: Format
  output?: string
  dryRun?: boolean
  verbose?: boolean
}

/** `kit run`: checks all that it can, and only then sends anything. */
export async function run(file: string, asked: string[], flags: RunFlags): Promise<void> {
  handleSignals()
  const trace = flags.verbose ? createTrace((): Runner => runner) : undefined
  const runner = openConfig(file, flags, trace?.sending)
  const names = chooseNames(runner, asked)
  const format = flags.format ?? formatOf(flags.output)
  const holdsOne = format === 'csv' || format === 'raw'
  if (holdsOne) requireOne(`The ${format} format`, names)
  const overrides = await readOverrides(runner, names, flags)
  for (const path of flags.middleware ?? []) await loadMiddleware(runner, path)

  function onFailure(name: string, error: unknown): void {
    fail(error, `${name}: ${runner.redact(messageWithCause(error))}`)
    const hint = hintFor(error, runner.getConfig())
    if (hint) tell(`hint: ${hint}`)
    trace?.explain(error)
  }
  const { concurrency, continueOnError = false, output = '-' } = flags
  if (flags.dryRun) return preview(runner, names, overrides, onFailure)

  if (trace) tell(...connectionLines(runner, '* '))
  const isFile = output !== '-' && output !== '/dev/stdout'
  if (isFile && isSameFile(output, file))
    throw new CommandError('usage', '--output would replace the config')
  const sink = isFile ? await openFile(output) : stdout
  try {
    // The shape follows the command line, so that it stays the same when the config grows.
    const byName = !holdsOne && asked.length !== 1
    const plan = { names, overrides, format, byName, concurrency, continueOnError, onFailure }
    await execute(runner, plan, sink)
    if (!process.exitCode) await sink.commit()
    else if (isFile && continueOnError) tell(`${output} is left as it was`)
  } finally {
    // Not awaited: after a closed pipe, a request that nobody wants may still be in flight.
    void runner.close()
    await sink.close()
  }
}

function chooseNames(runner: Runner, asked: string[]): string[] {
  const known = Object.keys(runner.getConfig().requests)
  const unknown = asked.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new CommandError(
      'usage',
      `No request is named "${unknown}". There are: ${known.join(', ')}`,
    )
  return asked.length ? [...new Set(asked)] : known
}

function requireOne(subject: string, names: string[]): string {
  const [name, ...others] = names
  if (name !== undefined && !others.length) return name
  throw new CommandError('usage', `${subject} takes one request. Name one of: ${names.join(', ')}`)
}

async function readOverrides(
  runner: Runner,
  names: string[],
  flags: RunFlags,
): Promise<RunOverrides> {
  const headers = readHeaders(flags.header)
  const params = readParams(flags.param)
  const overrides = { headers, params, pathParams: readPathParams(flags.pathParam) }
  if (flags.body === undefined) return overrides
  const name = requireOne('--body', names)
  return { ...overrides, ...(await readBody(flags.body, headers, runner.getConfig(), name)) }
}

async function preview(
  runner: Runner,
  names: string[],
  overrides: RunOverrides,
  onFailure: (name: string, error: unknown) => void,
): Promise<void> {
  let gap = ''
  for (const name of names) {
    const request = await runner.preview(name, overrides).catch((error) => onFailure(name, error))
    if (!request) continue
    const { method, url, headers, body } = request
    const lines = [
      `${gap}# ${name}`,
      ...connectionLines(runner, '# '),
      `${method} ${url}`,
      ...headerLines(headers),
    ]
    await stdout.write(escapeText(`${[...lines, ...(body ? ['', body] : [])].join('\n')}\n`))
    gap = '\n'
  }
}
