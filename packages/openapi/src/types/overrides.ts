// One part of an `allOf` may make a property `readOnly` or `writeOnly` that another part declares. An
// intersection would keep that property, so it is noted here and taken out when the type is printed.
import type { Document } from '../document/document'
import type { Node } from '../document/node'
import { hasFlag, partsOf } from './schemas'
import type { Type } from './type'

/** `type`, which was read from `schema`, with the properties that only some of its parts hide. */
export function withOverrides(document: Document, type: Type, schema: Node): Type {
  if (type.kind !== 'intersection') return type
  const parts = partsOf(document, schema)
  // `Omit` would leave nothing of such a type but its index signature.
  if (parts.some((part) => part.get('additionalProperties').value || part.has('patternProperties')))
    return type

  const byName = new Map<string, Node[]>()
  for (const property of parts.flatMap((part) => part.get('properties').members())) {
    const declarations = byName.get(property.key) ?? []
    byName.set(property.key, declarations)
    declarations.push(property)
  }
  const repeated = [...byName].filter(([, declarations]) => declarations.length > 1)
  const disputed = (flag: string): string[] =>
    repeated
      .filter(
        ([, declarations]) =>
          new Set(declarations.map((node) => hasFlag(document, node, flag))).size > 1,
      )
      .map(([name]) => name)
  const hidden = { readOnly: disputed('readOnly'), writeOnly: disputed('writeOnly') }
  return hidden.readOnly.length || hidden.writeOnly.length ? { ...type, hidden } : type
}
