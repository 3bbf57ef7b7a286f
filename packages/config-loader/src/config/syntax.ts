import { Composer, type CST, type Document, type ErrorCode, Lexer, LineCounter, Parser } from 'yaml'
import { checkDepth, refuse } from './limits'
import type { Report } from './report'
import type { Place } from './tree'

export interface Syntax {
  document: Document.Parsed
  isJson: boolean
  placeAt: (offset: number) => Place
}

const QUOTE = 'Put quotes around a value that holds ": " or a bracket, or starts with a symbol'

// The parser's own messages quote the text, which may be a secret.
const YAML_PROBLEMS: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'Expected a valid escape after the backslash. Write \\\\ for a backslash',
  BAD_INDENT: 'Expected the same indentation as the lines beside it, or a closing bracket',
  BLOCK_AS_IMPLICIT_KEY: `Expected one key on a line. Check the indentation. ${QUOTE}`,
  MISSING_CHAR: 'Expected a closing quote or bracket, a comma, or a colon and a space',
  MULTILINE_IMPLICIT_KEY: 'Expected a colon and a space after the key. Check the indentation',
  TAB_AS_INDENT: 'Expected spaces for indentation, not tabs',
  TAG_RESOLVE_FAILED: 'Expected no tag. Put quotes around a value that starts with "!"',
}
const JSON_PROBLEMS: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: YAML_PROBLEMS.BAD_DQ_ESCAPE,
  BAD_INDENT: 'Expected a closing bracket',
  MISSING_CHAR: 'Expected a closing quote or bracket, a comma or a colon',
}

/** Parses YAML, or JSON as the subset of YAML that it is. Gives nothing if the syntax is faulty. */
export function parseSyntax(
  raw: string,
  file: string | undefined,
  report: Report,
): Syntax | undefined {
  const plain = raw.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
  const isJson = looksLikeJson(plain, file)
  const text = isJson ? blankComments(plain) : plain

  const lines = new LineCounter()
  lines.addNewLine(0)
  const placeAt = (offset: number): Place => {
    const { line, col: column } = lines.linePos(offset)
    return file === undefined ? { line, column } : { file, line, column }
  }
  const composer = new Composer({
    // With YAML 1.1's schema, which a directive can ask for, `no` is false and `12:30` is 750.
    schema: 'core',
    resolveKnownTags: false,
    intAsBigInt: true,
    // The tree has both, in linear time.
    merge: false,
    uniqueKeys: false,
  })
  const tokens = tokenize(text, new Parser(lines.addNewLine), placeAt)
  const [first, ...others] = composer.compose(tokens, true, text.length)
  const document = first as Document.Parsed

  const second = others.find(({ contents }) => contents && contents.range[0] < contents.range[1])
  if (second) refuse('Expected one document in a file', placeAt(second.range[0]))

  const tags = document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')
  const errors = [...document.errors, ...tags, ...others.flatMap((other) => other.errors)]
  const faultyLines = new Set<number | undefined>()
  for (const { code, pos } of errors) {
    const place = placeAt(pos[0])
    // One slip confuses the parser for the rest of its line.
    if (faultyLines.has(place.line)) continue
    faultyLines.add(place.line)
    const message = isJson
      ? (JSON_PROBLEMS[code] ?? 'Expected valid JSON. Check the commas and brackets')
      : (YAML_PROBLEMS[code] ?? `Expected valid YAML. ${QUOTE}`)
    report.fault(pasteProblem(text.slice(pos[0] - (place.column ?? 1) + 1)) ?? message, place)
  }
  return errors.length ? undefined : { document, isJson, placeAt }
}

/** What copying from a web page leaves on the first line of `text`, and is easy to overlook. */
function pasteProblem(text: string): string | undefined {
  if (text.startsWith('```')) return 'Expected no Markdown code fence'
  return /^.*\u00A0/.test(text) ? 'Expected plain spaces, not no-break spaces' : undefined
}

function looksLikeJson(text: string, file = ''): boolean {
  if (/\.ya?ml$/i.test(file)) return false
  return /\.jsonc?$/i.test(file) || /^\s*(\/[/*]|\{\s*["/])/.test(text)
}

/** Turns comments and tabs into spaces, so that every line and column stays where it was. */
function blankComments(json: string): string {
  let inString = false
  const marks = /\\.|["\t]|\/[/*]/g
  let result = ''
  for (let mark = marks.exec(json); mark; mark = marks.exec(json)) {
    const [found] = mark
    if (found === '"') inString = !inString
    if (inString || found === '"' || found[0] === '\\') continue
    if (found === '//') marks.lastIndex = json.indexOf('\n', marks.lastIndex) + 1 || json.length
    if (found === '/*') {
      const end = json.indexOf('*/', marks.lastIndex)
      if (end < 0) break
      marks.lastIndex = end + 2
    }
    result += json.slice(result.length, mark.index)
    result += json.slice(mark.index, marks.lastIndex).replace(/[^\n]/g, ' ')
  }
  return result + json.slice(result.length)
}

/** Watches the depth as it goes, since composing a deep document would overflow the stack. */
function* tokenize(text: string, parser: Parser, placeAt: Syntax['placeAt']): Generator<CST.Token> {
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    // The stack also holds the document and the value under way.
    checkDepth(parser.stack.length - 2, placeAt(parser.offset))
  }
  yield* parser.end()
}
