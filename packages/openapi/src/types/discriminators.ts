// A discriminator says which value of a property each alternative has. The alternatives are listed
// in `oneOf` or `anyOf`, or else they are the schemas that extend the discriminator's own.
import type { Document } from '../document/document'
import { Node } from '../document/node'
import { excerpt } from '../document/problems'
import { quote } from '../output/text'
import type { NamedTypes } from './named-types'
import { alternativesOf, kindsOf, partsOf, schemasOfProperty } from './schemas'
import { type NamedType, type Type, text, UNKNOWN, union } from './type'

interface Discriminator {
  property: string
  mapping: Map<NamedType, string[]>
  /** The entries of the mapping that lead nowhere, and why. */
  misses: [entry: Node, reason: string][]
}

export class Discriminators {
  readonly #document: Document
  readonly #names: NamedTypes
  readonly #known = new Map<unknown, Discriminator>()
  /** By schema and property, the values that any mapping of the document gives. */
  readonly #mapped = new Map<NamedType, Map<string, Set<string>>>()
  #children: Map<NamedType, NamedType[]> | undefined

  constructor(document: Document, names: NamedTypes) {
    this.#document = document
    this.#names = names
    for (const { property, mapping } of document.mappers.flatMap(
      (schema) => this.#of(schema) ?? [],
    ))
      for (const [named, values] of mapping) {
        const byProperty = this.#mapped.get(named) ?? new Map<string, Set<string>>()
        const all = byProperty.get(property) ?? new Set()
        this.#mapped.set(named, byProperty.set(property, all))
        for (const value of values) all.add(value)
      }
  }

  /** The schemas that a value of `parent` can be, where it has a discriminator and lists none. */
  subtypesOf(parent: NamedType): NamedType[] {
    const discriminator = this.#of(parent.node)
    if (!discriminator || alternativesOf(parent.node).length) return []
    const family = this.#familyOf([parent])
    const mapped = [...discriminator.mapping.keys()]
    if (!mapped.length) return family.size > 1 ? [...family] : []
    // One that the mapping leaves out goes by its name, unless it only adds to one that is mapped.
    const refinements = this.#familyOf(
      mapped.filter((named) => named !== parent && family.has(named)),
    )
    const unmapped = [...family].filter(
      (named) =>
        named !== parent &&
        !discriminator.mapping.has(named) &&
        (!refinements.has(named) || this.#pins(named, parent, discriminator.property)),
    )
    if (!discriminator.mapping.has(parent)) return [...mapped, ...unmapped]
    // Some documents copy a parent's whole mapping to each child, which is not one of its siblings.
    const own = [...mapped.filter((named) => this.#includes(named, parent)), ...unmapped]
    return own.length > 1 ? own : []
  }

  /** The property that marks `member` under the discriminator of `owner`, unless it has one already. */
  tagOf(owner: Node, member: NamedType, isInherited = false): Type {
    const discriminator = this.#of(owner)
    if (!discriminator) return UNKNOWN
    const { property, mapping, misses } = discriminator
    const parts = partsOf(this.#document, member.node)
    const isGroup = parts.some((part) => part.value !== owner.value && alternativesOf(part).length)
    // A schema's name is its value only where no mapping can mean otherwise. Two tags of one schema
    // must agree, or its type would be `never`.
    const implicit = isGroup || misses.length ? [] : [implicitValueOf(member)]
    const anywhere = this.#mapped.get(member)?.get(property) ?? implicit
    const values = (!isInherited && mapping.get(member)) || [...anywhere]
    const allowed = this.#allowed(values, member.node, property)
    if (!allowed.length) return UNKNOWN
    const type = union(allowed.map((value) => text(quote(value))))
    return { kind: 'object', properties: [{ name: property, type, isRequired: true }] }
  }

  /** Warns of each entry of a schema's mapping that leads nowhere. */
  check(schema: Node): void {
    for (const [entry, reason] of this.#of(schema)?.misses ?? [])
      entry.warn(`The mapping of ${excerpt(entry.key)} is left out. ${reason}`)
  }

  /** The schemas with a discriminator that `child` extends, if nothing extends `child` in turn. */
  parentsOf(child: NamedType): Node[] {
    if (!child.node.has('allOf') || this.#childrenOf(child).length) return []
    return partsOf(this.#document, child.node)
      .slice(1)
      .filter((part) => {
        const mapping = this.#of(part)?.mapping
        return (
          mapping &&
          (mapping.has(child) ||
            (!mapping.size && child.isComponent && !alternativesOf(part).length))
        )
      })
  }

  /** Those of `values` that the property can have. A tag outside them would leave the type empty. */
  #allowed(values: string[], schema: Node, property: string): string[] {
    const document = this.#document
    const canBe = (node: Node, kind: string): boolean =>
      kindsOf(document, node).some((found) => found === kind || found === 'any')
    const declared = schemasOfProperty(document, schema, property)
    if (!canBe(schema, 'object') || !declared.every((node) => canBe(node, 'string'))) return []
    const lists = this.#listsOf(schema, property)
    return values.filter((value) =>
      lists.every((list) => list.some((item) => item.value === value)),
    )
  }

  #of(schema: Node): Discriminator | undefined {
    const node = schema.get('discriminator')
    // In Swagger 2 it is the property's name alone.
    const property = node.text ?? node.get('propertyName').text
    if (!property) return undefined
    const known = this.#known.get(schema.value) ?? { property, ...this.#readMapping(node) }
    this.#known.set(schema.value, known)
    return known
  }

  #readMapping(discriminator: Node): Omit<Discriminator, 'property'> {
    const misses: Discriminator['misses'] = []
    const mapping: Discriminator['mapping'] = new Map()
    for (const entry of discriminator.get('mapping').members()) {
      const component = this.#document.schemas.get(entry.text ?? '')
      const target = component.exists ? component : this.#document.lookUp(entry)
      if (target instanceof Node) {
        const named = this.#names.at(target)
        mapping.set(named, [...(mapping.get(named) ?? []), entry.key])
      } else misses.push([entry, target])
    }
    return { mapping, misses }
  }

  /** Whether `child` lists values for a property, beyond what it has from `parent`. */
  #pins(child: NamedType, parent: NamedType, property: string): boolean {
    const count = ({ node }: NamedType): number => this.#listsOf(node, property).length
    return count(child) > count(parent)
  }

  /** Each `enum` and `const` that applies to a property. */
  #listsOf(schema: Node, property: string): Node[][] {
    return schemasOfProperty(this.#document, schema, property)
      .flatMap((node) => partsOf(this.#document, node))
      .map((part) => (part.has('const') ? [part.get('const')] : part.get('enum').items()))
      .filter((list) => list.length)
  }

  #includes(child: NamedType, parent: NamedType): boolean {
    return partsOf(this.#document, child.node).some((part) => part.value === parent.node.value)
  }

  /** These schemas, and all that extend them. */
  #familyOf(parents: NamedType[]): Set<NamedType> {
    const family = new Set(parents)
    for (const member of family) for (const child of this.#childrenOf(member)) family.add(child)
    return family
  }

  #childrenOf(parent: NamedType): NamedType[] {
    if (!this.#children) {
      this.#children = new Map()
      for (const child of this.#names.components)
        for (const member of child.node.get('allOf').items()) {
          const target = member.has('$ref') && this.#document.lookUp(member.get('$ref'))
          if (!(target instanceof Node)) continue
          const named = this.#names.at(target)
          const siblings = this.#children.get(named) ?? []
          this.#children.set(named, siblings)
          siblings.push(child)
        }
    }
    return this.#children.get(parent) ?? []
  }
}

function implicitValueOf({ node, label }: NamedType): string {
  return (
    node.get('x-ms-discriminator-value').text ?? node.get('x-discriminator-value').text ?? label
  )
}
