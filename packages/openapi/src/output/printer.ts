import { MAX_OUTPUT_MIB, MIB } from '../document/limits'
import type { Node } from '../document/node'
import {
  type Intersection,
  type NamedType,
  type Property,
  type Type,
  text,
  UNKNOWN,
  union,
} from '../types/type'
import { findVariants, type Use } from '../types/variants'
import { sortedBy } from './identifiers'
import { comment, type Doc, docOf, propertyKey, quote } from './text'
import { TypeNames } from './type-names'

const LINE_WIDTH = 80
/** TypeScript multiplies out an intersection of unions, and gives up at 100,000 members. */
const MAX_COMBINATIONS = 20_000

/** Printed code. `operator` is what joins it at its top level, so that its user can add parentheses. */
interface Code {
  text: string
  operator?: '|' | '&'
}

/** Prints types, and then the declarations that they turned out to need. */
export class Printer {
  readonly names: TypeNames
  /** What the output takes from `@kit/api`. */
  readonly imports = new Set<string>()
  readonly #variantOf: ReturnType<typeof findVariants>
  readonly #wanted = new Map<string, [NamedType, Use]>()
  readonly #combinations = new Map<NamedType, number>()
  readonly #root: Node
  #room = MAX_OUTPUT_MIB * MIB

  /** @param unused Types that are not printed, and whose names must stay free all the same. */
  constructor(root: Node, types: NamedType[], unused: NamedType[]) {
    this.#root = root
    this.names = new TypeNames(new Set([...types, ...unused]))
    this.#variantOf = findVariants(types)
  }

  print(type: Type, use: Use, indent = ''): string {
    return this.#code(type, use, indent).text
  }

  comment(doc: Doc | undefined, indent = ''): string {
    return doc ? this.#spend(comment(doc, indent)) : ''
  }

  /** A member of an object type, with its comment. */
  member(doc: Doc | undefined, start: string, type: string, indent: string): string {
    return `${this.comment(doc, indent)}${this.#spend(indent + start)}:${spaced(type)}\n`
  }

  /** The name of a type for a use. It will be among the declarations. */
  nameOf(named: NamedType, use: Use): string {
    const variant = this.#variantOf(named, use)
    const name = this.names.of(named, variant)
    this.#wanted.set(name, [named, variant])
    return this.#spend(name)
  }

  declarations(): string[] {
    const printed = new Map<string, string>()
    for (const [name, [named, use]] of this.#wanted) {
      const doc = this.comment(docOf(named.node))
      printed.set(name, `${doc}export type ${name} =${spaced(this.print(named.type, use))}\n`)
    }
    return sortedBy(printed, ([name]) => name).map(([, code]) => code)
  }

  #spend(text: string): string {
    this.#room -= text.length
    if (this.#room < 0)
      this.#root.refuse(`The output would be over ${MAX_OUTPUT_MIB} MiB. Select fewer operations`)
    return text
  }

  #code(type: Type, use: Use, indent: string): Code {
    const inner = (child: Type): string => this.print(child, use, indent)
    const operand = (child: Type): string => {
      const { text, operator } = this.#code(child, use, indent)
      return operator ? parenthesised(text, indent) : text
    }
    switch (type.kind) {
      case 'text':
        if (type.text === 'Bytes' || type.text === 'ServerEvent')
          this.imports.add(`type ${type.text}`)
        return { text: this.#spend(type.text) }
      case 'binary':
        return { text: inner({ kind: 'text', text: use === 'multipart' ? 'Bytes' : 'string' }) }
      case 'reference':
        return { text: type.target ? this.nameOf(type.target, use) : 'unknown' }
      case 'array':
        return { text: `${operand(type.item)}[]` }
      case 'stream':
        return { text: `AsyncIterable<${inner(type.item)}>` }
      case 'tuple': {
        const items = type.items.map((item, index) =>
          index < type.required ? operand(item) : `${operand(item)}?`,
        )
        return {
          text: `[${[...items, ...(type.rest ? [`...${operand(type.rest)}[]`] : [])].join(', ')}]`,
        }
      }
      case 'object':
        return { text: this.#object(type.properties, type.rest, use, indent) }
      case 'union':
        return this.#union(type.members.map(operand), indent)
      case 'intersection':
        return this.#intersection(type, use, operand)
    }
  }

  #intersection(type: Intersection, use: Use, operand: (member: Type) => string): Code {
    const count = this.#count(type)
    if (count > MAX_COMBINATIONS) {
      type.node.warn(
        'Its alternatives combine in more ways than TypeScript can hold, so this is unknown',
      )
      return { text: 'unknown' }
    }
    const text = [...new Set(type.members.map(operand))].join(' & ')
    const hidden = type.hidden?.[use === 'reply' ? 'writeOnly' : 'readOnly'] ?? []
    // Of a union, `Omit` keeps only what all its members share.
    if (!hidden.length || count > 1) return { text, operator: '&' }
    return { text: `Omit<${text}, ${hidden.map(quote).join(' | ')}>` }
  }

  #union(members: string[], indent: string): Code {
    const texts = new Set(members)
    if (texts.delete('null')) texts.add('null')
    const list = [...texts]
    const line = list.join(' | ')
    if (list.length === 1) return { text: line }
    if (line.length <= LINE_WIDTH || (list.length === 2 && texts.has('null')))
      return { text: line, operator: '|' }
    const lines = list.map((text) => `\n${indent}  | ${text.replace(/\n(?=.)/g, '\n    ')}`)
    return { text: lines.join(''), operator: '|' }
  }

  #object(all: Property[], rest: Type | undefined, use: Use, outer: string): string {
    const indent = `${outer}  `
    const properties = all.filter(
      (property) => !(use === 'reply' ? property.isWriteOnly : property.isReadOnly),
    )
    const members = properties.map(({ name, type, isRequired, isReadOnly, doc }) => {
      const start = `${isReadOnly ? 'readonly ' : ''}${propertyKey(name)}${isRequired ? '' : '?'}`
      return this.member(doc, start, this.print(type, use, indent), indent)
    })
    if (rest) {
      const index = this.print(indexType(rest, properties), use, members.length ? indent : outer)
      if (!members.length && !index.includes('\n')) return `{ [key: string]: ${index} }`
      members.push(
        this.member(
          undefined,
          '[key: string]',
          members.length ? index : index.replace(/\n(?=.)/g, '\n  '),
          indent,
        ),
      )
    }
    return members.length ? `{\n${members.join('')}${outer}}` : 'object'
  }

  /** How many members a type has once TypeScript has multiplied it out. */
  #count(type: Type): number {
    if (type.kind === 'union')
      return type.members.reduce((sum, member) => sum + this.#count(member), 0)
    if (type.kind === 'intersection')
      return type.members.reduce((product, member) => product * this.#count(member), 1)
    if (type.kind !== 'reference' || !type.target) return 1
    const count = this.#combinations.get(type.target) ?? this.#count(type.target.type)
    this.#combinations.set(type.target, count)
    return count
  }
}

/** TypeScript wants the type of an index to admit each named property too. */
function indexType(rest: Type, properties: Property[]): Type {
  // To repeat an object's type would double the output at each level.
  const widen = (type: Type): Type[] => {
    if (type.kind === 'union') return type.members.flatMap(widen)
    if (type.kind === 'intersection') return [UNKNOWN]
    return [['object', 'array', 'tuple'].includes(type.kind) ? text('object') : type]
  }
  const optional = properties.some(({ isRequired }) => !isRequired) ? [text('undefined')] : []
  return union([rest, ...properties.flatMap(({ type }) => widen(type)), ...optional])
}

/** What follows a `:` or `=`. A long union begins on the next line. */
function spaced(type: string): string {
  return type.startsWith('\n') ? type : ` ${type}`
}

function parenthesised(code: string, indent: string): string {
  return code.startsWith('\n') ? `(${code}\n${indent})` : `(${code})`
}
