import { KitError } from '@kit/core'

/** The exit codes. Scripts depend on them, so none ever changes its meaning. */
export const EXIT = {
  ok: 0,
  other: 1,
  usage: 2,
  config: 3,
  auth: 4,
  network: 5,
  http: 6,
  reply: 7,
  transform: 8,
  output: 9,
} as const

/** A failure that the command itself found. */
export class CommandError extends Error {
  readonly exitCode: number

  constructor(kind: keyof typeof EXIT, message: string) {
    super(message)
    this.exitCode = EXIT[kind]
  }
}

const BY_NAME = new Map<string, number>([
  ['ValidationError', EXIT.usage],
  ['ConfigError', EXIT.config],
  ['OpenApiError', EXIT.config],
  ['AuthError', EXIT.auth],
  ['CircuitOpenError', EXIT.network],
  ['HttpError', EXIT.http],
  ['ParseError', EXIT.reply],
  ['PaginationError', EXIT.reply],
  ['BodyLimitError', EXIT.reply],
  ['PollLimitError', EXIT.reply],
  ['TransformError', EXIT.transform],
])

/** The code that tells a script what kind of failure this is. */
export function exitCodeOf(error: unknown): number {
  if (error instanceof CommandError) return error.exitCode
  const isTransient = error instanceof KitError && error.transient
  return BY_NAME.get(Object(error).name) ?? (isTransient ? EXIT.network : EXIT.other)
}

/** The words of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** As {@link messageOf}, with what a middleware threw or what ended the last of the retries. */
export function messageWithCause(error: unknown): string {
  const { name, cause } = Object(error)
  const isTelling = cause instanceof KitError || (name === 'TransformError' && cause !== undefined)
  return messageOf(error) + (isTelling ? `\ncaused by: ${messageOf(cause)}` : '')
}

/** Why a file operation failed, without Node's error code, system call and path. */
export function fileProblem(error: unknown): string {
  const message = messageOf(error)
  return /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message
}
