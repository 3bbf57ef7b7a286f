// Questions about a schema that look through its references and `allOf`.
import type { Document } from '../document/document'
import { Node } from '../document/node'

/** The schema and all that it includes. A value must fit every one of them. */
export function partsOf(document: Document, schema: Node): Node[] {
  const parts = [schema]
  const seen = new Set([schema.value])
  for (const part of parts) {
    part.file.report.countVisit(part)
    const target = part.has('$ref') ? document.lookUp(part.get('$ref')) : undefined
    for (const included of [
      ...(target instanceof Node ? [target] : []),
      ...part.get('allOf').items(),
    ]) {
      if (!seen.has(included.value)) parts.push(included)
      seen.add(included.value)
    }
  }
  return parts
}

export function alternativesOf(schema: Node): Node[] {
  return [...schema.get('oneOf').items(), ...schema.get('anyOf').items()]
}

/** The types that a schema names, or that its keywords imply. */
export function typeNamesOf(schema: Node): string[] {
  const type = schema.get('type')
  // YAML reads an unquoted `null` in the list as no value.
  if (Array.isArray(type.value)) return type.items().map(({ text }) => text ?? 'null')
  if (type.exists) return [type.text ?? 'a map']
  if (['properties', 'additionalProperties', 'patternProperties'].some((key) => schema.has(key)))
    return ['object']
  if (Array.isArray(schema.get('required').value)) return ['object']
  if (schema.has('items') || schema.has('prefixItems')) return ['array']
  return isBinary(schema) ? ['string'] : []
}

/** Whether a schema itself stands for raw bytes. */
export function isBinary(schema: Node): boolean {
  const type = schema.get('type').text
  if (type === 'file' || (schema.get('format').text === 'binary' && !schema.has('properties')))
    return true
  const mediaType = schema.get('contentMediaType').text
  const isEncoded = schema.has('contentEncoding') && schema.get('contentEncoding').text !== 'binary'
  return !!mediaType && !isEncoded && !/^text\/|json|xml|yaml|jwt/i.test(mediaType)
}

/** The kinds of value that a schema can have: its types, `binary`, and `any` where it does not say. */
export function kindsOf(document: Document, schema: Node): string[] {
  const kinds = new Set<string>()
  const schemas = [schema]
  const seen = new Set<unknown>()
  for (const current of schemas) {
    const parts = partsOf(document, current)
    const named = parts.some(isBinary)
      ? ['binary']
      : parts.map(typeNamesOf).find((names) => names.length)
    const choices = named ? [] : parts.filter((part) => part.has('oneOf') || part.has('anyOf'))
    for (const kind of named ?? (choices.length ? [] : ['any'])) kinds.add(kind)
    for (const choice of choices.filter(({ value }) => !seen.has(value))) {
      seen.add(choice.value)
      for (const alternative of alternativesOf(choice)) schemas.push(alternative)
    }
  }
  kinds.delete('null')
  return [...kinds]
}

/** The schemas of all the properties that a value of `schema` has. */
export function propertiesOf(document: Document, schema: Node): Node[] {
  return partsOf(document, schema).flatMap((part) => part.get('properties').members())
}

/** The schemas that `schema` gives to one property. */
export function schemasOfProperty(document: Document, schema: Node, name: string): Node[] {
  return partsOf(document, schema)
    .map((part) => part.get('properties').get(name))
    .filter((property) => property.exists)
}

/** The schema of a list's items. It does not exist if `schema` is no list. */
export function itemsOf(document: Document, schema: Node): Node {
  return (partsOf(document, schema).find((part) => part.has('items')) ?? schema).get('items')
}

/** Whether a property is `readOnly` or `writeOnly`, by its own word or by the one schema that it wraps. */
export function hasFlag(document: Document, property: Node, flag: string): boolean {
  if (!property.has('$ref') && !property.has('allOf')) return property.get(flag).isTrue
  for (const part of partsOf(document, property)) {
    if (part.has(flag)) return part.get(flag).isTrue
    if (part.has('properties')) return false
  }
  return false
}
