import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { CommandError } from '../exit'

const MAX_DEPTH = 1000

/**
 * Turns JSON as people write it, with comments and trailing commas, into strict JSON. Numbers keep
 * their digits, and with `quoteNumbers` become strings so that `JSON.parse` keeps them too.
 */
export function toStrictJson(text: string, source: string, quoteNumbers = false): string {
  function print(node: Node, depth: number): string {
    if (depth > MAX_DEPTH) throw new RangeError()
    const join = (separator: string, inner = depth + 1): string =>
      (node.children ?? []).map((child) => print(child, inner)).join(separator)
    if (node.type === 'object') return `{${join(',')}}`
    if (node.type === 'array') return `[${join(',')}]`
    if (node.type === 'property') return join(':', depth)
    const typed = text.slice(node.offset, node.offset + node.length)
    return quoteNumbers && node.type === 'number' ? `"${typed}"` : typed
  }

  const errors: ParseError[] = []
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true })
    if (tree && !errors.length) return print(tree, 0)
  } catch {
    // The parser recurses too, and may run out of stack before the depth can be counted.
    throw new CommandError('usage', `${source} is nested over ${MAX_DEPTH} levels deep`)
  }
  const [{ error, offset }] = errors as [ParseError]
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  const problem = printParseErrorCode(error)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
  throw new CommandError(
    'usage',
    `${source}:${lines.length}:${(lines.at(-1) ?? '').length + 1}: Not valid JSON (${problem}). ` +
      'To send something else, give its type with --header content-type:...',
  )
}
