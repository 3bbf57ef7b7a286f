// Reads a schema as the intersection of all that it says: its reference, `allOf`, own type and
// alternatives.
import type { Document } from '../document/document'
import { isRecord, Node } from '../document/node'
import { excerpt } from '../document/problems'
import { Discriminators } from './discriminators'
import { literalsOf } from './literals'
import { NamedTypes } from './named-types'
import { withOverrides } from './overrides'
import { isBinary, typeNamesOf } from './schemas'
import { addsNothing, arrayType, isBare, objectType } from './structures'
import {
  intersection,
  type NamedType,
  NEVER,
  NULL,
  STRING,
  type Type,
  text,
  UNKNOWN,
  union,
} from './type'

const INEXPRESSIBLE = ['not', 'if', 'dependentSchemas', '$dynamicRef', '$recursiveRef']
const NUMBER = text('number')
const LONG = union([NUMBER, text('bigint')])

export class TypeReader {
  readonly document: Document
  readonly names: NamedTypes
  readonly #discriminators: Discriminators
  readonly #hasBigints: boolean

  constructor(document: Document, hasBigints: boolean) {
    this.document = document
    this.names = new NamedTypes(document)
    this.#discriminators = new Discriminators(document, this.names)
    this.#hasBigints = hasBigints
  }

  /** @param outer The schemas around this one that describe the same value, from the nearest. */
  typeOf(schema: Node, outer: Node[] = []): Type {
    return this.#read(schema, outer).type
  }

  /** Reads each named type that has been referred to, and those that they refer to. */
  readNamedTypes(): NamedType[] {
    for (const named of this.names.used) {
      const { type, common } = this.#read(named.node, [], this.#subtypes(named))
      const tags = this.#discriminators
        .parentsOf(named)
        .map((parent) => this.#discriminators.tagOf(parent, named, true))
      named.type = common ? type : intersection([type, ...tags], named.node)
      named.common = common
    }
    return [...this.names.used]
  }

  #read(schema: Node, outer: Node[], subtypes: Type[] = []): Pick<NamedType, 'type' | 'common'> {
    schema.file.report.countVisit(schema)
    if (!isRecord(schema.value)) return { type: typeOfOther(schema) }
    const types = typeNamesOf(schema)
    const isNullable =
      types.includes('null') ||
      schema.get('nullable').isTrue ||
      schema.get('x-nullable').isTrue ||
      schema.get('allOf').items().some(saysOnlyNullable)
    const orNull = (type: Type): Type => (isNullable ? union([type, NULL]) : type)

    const reference = schema.has('$ref') ? this.#reference(this.#targetOf(schema)) : UNKNOWN
    // Before 3.1, a reference hides what stands beside it.
    if (schema.has('$ref') && this.document.version !== '3.1') return { type: orNull(reference) }
    for (const key of INEXPRESSIBLE)
      if (schema.has(key))
        schema.get(key).warn(`A type cannot express "${key}", so that part is unknown`)

    if (schema.has('discriminator')) this.#discriminators.check(schema)
    const around = [schema, ...outer]
    const included = intersection([reference, ...this.#allOf(schema, around)], schema)
    const lists = ['oneOf', 'anyOf']
      .map((key) =>
        schema
          .get(key)
          .items()
          .map((member) => this.#alternative(member, schema, around)),
      )
      .filter((list) => list.length)
    const alternatives = intersection(lists.map(union), schema)
    // Beside those, a bare `type: object` would only let misspelt properties through.
    const isSaid = (included !== UNKNOWN || alternatives !== UNKNOWN) && addsNothing(schema)
    const own = isSaid ? UNKNOWN : this.#ownType(schema, types, outer)
    const common = withOverrides(this.document, intersection([included, own], schema), schema)

    if (subtypes.length) return { type: orNull(union(subtypes)), common }
    const type = orNull(intersection([common, alternatives], schema))
    return { type, common: lists.length ? common : undefined }
  }

  #allOf(schema: Node, around: Node[]): Type[] {
    const members = schema.get('allOf').items()
    const telling = members.filter((member) => !this.#isEmptyObject(member))
    return (telling.length || schema.has('properties') ? telling : members).map((member) =>
      this.typeOf(member, around),
    )
  }

  /** If it is closed, such a schema would forbid every property that the schemas beside it add. */
  #isEmptyObject(member: Node): boolean {
    const target = member.has('$ref') ? this.document.lookUp(member.get('$ref')) : member
    return target instanceof Node && typeNamesOf(target).join() === 'object' && isBare(target)
  }

  #alternative(member: Node, owner: Node, around: Node[]): Type {
    if (saysOnlyNullable(member)) return NULL
    const isCombined = around.length > 1 || owner.has('allOf') || owner.has('properties')
    if (isCombined && !owner.has('discriminator') && this.#isEmptyObject(member))
      return text('object')
    const type = this.typeOf(member, around)
    const named = owner.has('discriminator') && member.has('$ref') && this.#targetOf(member)
    return named ? this.#tagged(type, owner, named) : type
  }

  #subtypes(parent: NamedType): Type[] {
    return this.#discriminators
      .subtypesOf(parent)
      .map((named) => this.#tagged(this.#reference(named), parent.node, named))
  }

  /** A schema that extends `owner` carries its tag itself. */
  #tagged(type: Type, owner: Node, named: NamedType): Type {
    const hasTag = this.#discriminators.parentsOf(named).some(({ value }) => value === owner.value)
    return hasTag ? type : intersection([type, this.#discriminators.tagOf(owner, named)], owner)
  }

  #targetOf(schema: Node): NamedType | undefined {
    const target = this.document.target(schema.get('$ref'))
    return target && this.names.at(target)
  }

  #reference(target: NamedType | undefined): Type {
    if (!target) return UNKNOWN
    this.names.used.add(target)
    return { kind: 'reference', target }
  }

  #ownType(schema: Node, types: string[], outer: Node[]): Type {
    const number = this.#hasBigints && canBeLong(schema, types) ? LONG : NUMBER
    const toType = (name: string): Type => {
      if (name === 'string' || name === 'file')
        return isBinary(schema) ? { kind: 'binary' } : STRING
      if (name === 'number' || name === 'integer') return number
      if (name === 'boolean') return text(name)
      if (name === 'null') return NULL
      if (name === 'array') return arrayType(this, schema)
      if (name === 'object') return objectType(this, schema, outer)
      schema.get('type').warn(`The type ${excerpt(name)} is not known, so this is unknown`)
      return UNKNOWN
    }
    return literalsOf(schema, types, number) ?? (types.length ? union(types.map(toType)) : UNKNOWN)
  }
}

function canBeLong(schema: Node, types: string[]): boolean {
  const format = schema.get('format').text ?? ''
  return /int64/.test(format) || (types.includes('integer') && !/^u?int(8|16|32)$/.test(format))
}

/** OpenAPI 3.0 has no type `null`, so zod's generators and others write this in its place. */
function saysOnlyNullable(schema: Node): boolean {
  return schema.get('nullable').isTrue && schema.members().length === 1
}

/** `true` and a missing schema allow anything, and `false` allows nothing. */
function typeOfOther(schema: Node): Type {
  if (schema.exists && typeof schema.value !== 'boolean')
    schema.warn('Expected a schema, so this is unknown')
  return schema.value === false ? NEVER : UNKNOWN
}
