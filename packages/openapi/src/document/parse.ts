// Turns JSON or YAML into data, and finds the line of a value afterwards.
import {
  CORE_SCHEMA,
  EVENT_ID,
  getScalarValue,
  load,
  mergeTag,
  parseEvents,
  YAMLException,
} from 'js-yaml'
import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser'
import { MAX_DEPTH, MAX_VALUES } from './limits'
import { excerpt, OpenApiError, type Problem } from './problems'

type Position = Pick<Problem, 'line' | 'column'>
type Warn = (problem: Problem) => void

const YAML_OPTIONS = {
  schema: CORE_SCHEMA.withTags(mergeTag),
  maxDepth: MAX_DEPTH,
  maxTotalMergeKeys: MAX_VALUES,
}

function isJson(text: string, file: string): boolean {
  if (/\.jsonc?$/i.test(file)) return true
  return !/\.ya?ml$/i.test(file) && /^\s*(\{\s*["}/]|\/[/*])/.test(text.slice(0, 10_000))
}

export function parseData(text: string, file: string, warn: Warn): unknown {
  if (!/\S/.test(text)) throw new OpenApiError([{ file, message: 'The file is empty' }])
  if (/^\s*<(!doctype|html|\?xml)/i.test(text.slice(0, 10_000)))
    throw new OpenApiError([
      { file, message: 'Expected JSON or YAML, but this is a web page or XML' },
    ])
  return isJson(text, file) ? parseJson(text, file, warn) : parseYaml(text, file, warn)
}

/** Unlike `JSON.parse`, it takes comments, gives the place of a fault and sees a repeated key. */
function parseJson(text: string, file: string, warn: Warn): unknown {
  const at = (offset: number, message: string): Problem => ({
    file,
    message,
    ...positionAt(text, offset),
  })
  const top: unknown[] = []
  const open: object[] = [top]
  let key = ''

  function add(value: unknown): void {
    const parent = open.at(-1) as Record<string, unknown> | unknown[]
    if (Array.isArray(parent)) parent.push(value)
    else if (key === '__proto__')
      Object.defineProperty(parent, key, { value, enumerable: true, configurable: true })
    else parent[key] = value
  }
  function begin(value: object, offset: number): void {
    add(value)
    if (open.push(value) > MAX_DEPTH + 1)
      throw new OpenApiError([at(offset, `It nests deeper than ${MAX_DEPTH} levels`)])
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line, column) {
        key = name
        if (Object.hasOwn(open.at(-1) as object, name))
          warn({
            file,
            line: line + 1,
            column: column + 1,
            message: `The key ${excerpt(name)} is repeated. The last one counts`,
          })
      },
      onError(code, offset) {
        const words = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
        throw new OpenApiError([at(offset, `Not valid JSON: ${words}`)])
      },
    },
    { allowTrailingComma: true },
  )
  return top[0]
}

function parseYaml(text: string, file: string, warn: Warn, allowsRepeats = false): unknown {
  try {
    return load(text, { ...YAML_OPTIONS, json: allowsRepeats })
  } catch (error) {
    // The error's own message quotes the text, which may not be a document at all.
    const { reason, mark } =
      error instanceof YAMLException ? error : { reason: 'it is too complex', mark: undefined }
    const place = { file, ...(mark && { line: mark.line + 1, column: mark.column + 1 }) }
    if (allowsRepeats || !/duplicated mapping key/.test(reason))
      throw new OpenApiError([{ ...place, message: `Not valid YAML: ${reason}` }])
    warn({
      ...place,
      message: 'This key is repeated. The last one counts, as for any other such key',
    })
    return parseYaml(text, file, warn, true)
  }
}

/** Makes a function that finds a value in `text` by its keys, or else the nearest value above it. */
export function createLocator(text: string, file: string): (keys: string[]) => Position {
  const find = isJson(text, file) ? jsonFinder(text) : yamlFinder(text)
  return (keys) => positionAt(text, find(keys))
}

function jsonFinder(text: string): (keys: string[]) => number {
  const root = parseTree(text, [], { allowTrailingComma: true })
  return (keys) => {
    let node = root
    for (const key of keys)
      node = (node && findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key])) ?? node
    return (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0
  }
}

interface Spot {
  offset: number
  children?: Map<string, Spot>
}

function yamlFinder(text: string): (keys: string[]) => number {
  const events = parseEvents(text, YAML_OPTIONS)
  // The first event opens the document.
  let next = 1

  function readSpot(): Spot & { scalar?: string } {
    const event = events[next++]
    if (event?.type === EVENT_ID.SCALAR)
      return { offset: event.valueStart, scalar: getScalarValue(text, event) }
    if (event?.type !== EVENT_ID.MAPPING && event?.type !== EVENT_ID.SEQUENCE) return { offset: -1 }
    const children = new Map<string, Spot>()
    while (events[next]?.type !== EVENT_ID.POP) {
      const first = readSpot()
      if (event.type === EVENT_ID.SEQUENCE) children.set(`${children.size}`, first)
      else children.set(`${first.scalar}`, { ...readSpot(), offset: first.offset })
    }
    next++
    return { offset: event.start, children }
  }

  const root = readSpot()
  return (keys) => {
    let spot: Spot = root
    for (const key of keys) {
      const child = spot.children?.get(key)
      if (!child || child.offset < 0) break
      spot = child
    }
    return Math.max(spot.offset, 0)
  }
}

function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}
