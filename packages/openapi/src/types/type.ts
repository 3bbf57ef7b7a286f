// A TypeScript type as data. Schemas are read into these, and these are printed.
import type { Node } from '../document/node'
import type { Doc } from '../output/text'

export type Type =
  /** A keyword, a literal, or a name that the output imports. */
  | { kind: 'text'; text: string }
  | { kind: 'binary' }
  | Reference
  | { kind: 'array'; item: Type }
  | { kind: 'stream'; item: Type }
  | { kind: 'tuple'; items: Type[]; required: number; rest: Type | undefined }
  | { kind: 'object'; properties: Property[]; rest?: Type | undefined }
  | { kind: 'union'; members: Type[] }
  | Intersection

export interface Intersection {
  kind: 'intersection'
  members: Type[]
  node: Node
  /** The properties that one member hides and another has. */
  hidden?: Record<'readOnly' | 'writeOnly', string[]>
}

export interface Reference {
  kind: 'reference'
  /** There is none once the reference has been cut from a cycle. */
  target: NamedType | undefined
}

export interface Property {
  name: string
  type: Type
  isRequired: boolean
  isReadOnly?: boolean
  isWriteOnly?: boolean
  doc?: Doc
}

/** A schema that is declared by itself: a component, or whatever else a reference leads to. */
export interface NamedType {
  /** What the document calls it. */
  label: string
  isComponent: boolean
  node: Node
  type: Type
  /** For a schema with alternatives: what they have in common, which each of them may extend. */
  common?: Type | undefined
}

export function text(text: string): Type {
  return { kind: 'text', text }
}

export const UNKNOWN: Type = text('unknown')
export const NEVER: Type = text('never')
export const NULL: Type = text('null')
export const STRING: Type = text('string')

export function union(given: Type[]): Type {
  const members = given
    .flatMap((member) => (member.kind === 'union' ? member.members : [member]))
    .filter((member) => member !== NEVER)
  if (members.includes(UNKNOWN)) return UNKNOWN
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER)
}

export function intersection(given: Type[], node: Node): Type {
  const members = given
    .flatMap((member) =>
      member.kind === 'intersection' && !member.hidden ? member.members : [member],
    )
    .filter((member) => member !== UNKNOWN)
  return members.length > 1 ? { kind: 'intersection', members, node } : (members[0] ?? UNKNOWN)
}

/** The types that stand directly inside a type. */
export function childrenOf(type: Type): Type[] {
  if ('members' in type) return type.members
  if ('item' in type) return [type.item]
  if (type.kind === 'tuple') return [...type.items, type.rest ?? NEVER]
  if (type.kind === 'object')
    return [...type.properties.map((property) => property.type), type.rest ?? NEVER]
  return []
}
