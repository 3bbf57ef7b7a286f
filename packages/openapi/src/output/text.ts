// Every piece of a document that reaches the output goes through this file, and so stays text.
import type { Node } from '../document/node'

/** What would end a line, or make an editor show the code in another order. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu

/** A string literal. */
export function quote(text: string): string {
  const spell = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `'${text.replace(/['\\]/g, '\\$&').replace(INVISIBLE, spell)}'`
}

/** The key of a property, in a type or in an object. */
export function propertyKey(name: string): string {
  // Written any other way, it would set an object's prototype.
  if (name === '__proto__') return `['__proto__']`
  return /^([a-z_$][\w$]*|[1-5]\d\d)$/i.test(name) ? name : quote(name)
}

/** Text that cannot end its comment, or be a tag that a compiler or bundler obeys. */
function defused(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(INVISIBLE, (char) => (char === '\n' ? char : ' '))
    .replaceAll('*/', '*\\/')
    .replace(/(?<!\w)@|@(?=internal|jsx|license|preserve|ts-|__)|#(?=__| source)/g, (char) =>
      char === '@' ? '&#64;' : '&#35;',
    )
    .trim()
}

export interface Doc {
  /** Paragraphs. */
  texts: (string | undefined)[]
  tags?: [name: string, text: string][]
}

/** What a schema, parameter or operation says of itself. The first node that has each fact gives it. */
export function docOf(...nodes: Node[]): Doc {
  const find = (key: string): Node | undefined => nodes.find((node) => node.has(key))?.get(key)
  const tags: Doc['tags'] = []
  const format = find('format')?.text
  const fallback = find('default')
  if (format) tags.push(['format', format])
  if (fallback) tags.push(['default', `${JSON.stringify(fallback.value, withBigints)}`])
  if (find('deprecated')?.isTrue) tags.push(['deprecated', ''])
  return { texts: [(find('description') ?? find('title'))?.text], tags }
}

function withBigints(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? `${value}` : value
}

/** A doc comment and its line end, or `''` if there is nothing to say. */
export function comment({ texts, tags = [] }: Doc, indent = ''): string {
  const paragraphs = new Set(texts.map((text) => defused(text ?? '')).filter(Boolean))
  const tagLines = tags.map(([name, text]) => `@${name} ${defused(text)}`.trim())
  const lines = [[...paragraphs].join('\n\n'), ...tagLines].filter(Boolean).join('\n').split('\n')
  if (lines.length === 1) return lines[0] ? `${indent}/** ${lines[0]} */\n` : ''
  const body = lines.map((line) => `${indent} * ${line}`.trimEnd()).join('\n')
  return `${indent}/**\n${body}\n${indent} */\n`
}
