/** Something that is wrong with a document, or that the output could not express. */
export interface Problem {
  message: string
  /** A path, or a URL without its query. */
  file: string
  /** A JSON pointer into the file, such as `/paths/~1pets/get`. */
  pointer?: string | undefined
  line?: number | undefined
  column?: number | undefined
}

const MAX_LISTED = 20

/** A document cannot be read, or is broken. The message lists the first 20 problems, a line each. */
export class OpenApiError extends Error {
  override readonly name = 'OpenApiError'
  readonly problems: Problem[]

  constructor(problems: Problem[]) {
    const rest = problems.length - MAX_LISTED
    const lines = problems.slice(0, MAX_LISTED).map(formatProblem)
    super([...lines, ...(rest > 0 ? [`and ${rest} more`] : [])].join('\n'))
    this.problems = problems
  }
}

/** A problem as one line that begins with its place. */
export function formatProblem({ message, file, pointer, line, column }: Problem): string {
  const position = [file, line, column].filter((part) => part !== undefined).join(':')
  const text = [position, pointer && `#${pointer}`, message].filter(Boolean).join(': ')
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
}

/** A piece of the document, cut to a length that suits a message. */
export function excerpt(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? '')
  return `"${text.length > 120 ? `${text.slice(0, 120)}…` : text}"`
}
