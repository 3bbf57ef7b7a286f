// One schema can need three types. A request leaves out what is `readOnly`, a reply leaves out what
// is `writeOnly`, and only a multipart body can hold bytes.
import { childrenOf, type NamedType, type Type } from './type'

export type Use = 'reply' | 'request' | 'multipart'

/** Makes a function that tells which declaration of a named type serves a use. */
export function findVariants(types: NamedType[]): (named: NamedType, use: Use) => Use {
  const users = new Map<NamedType, Set<NamedType>>(types.map((named) => [named, new Set()]))
  const oneWay = new Set<NamedType>()
  const binary = new Set<NamedType>()

  function visit(type: Type, owner: NamedType): void {
    if (type.kind === 'binary') binary.add(owner)
    if (type.kind === 'reference' && type.target) users.get(type.target)?.add(owner)
    if (
      type.kind === 'object' &&
      type.properties.some(({ isReadOnly, isWriteOnly }) => isReadOnly || isWriteOnly)
    )
      oneWay.add(owner)
    for (const child of childrenOf(type)) visit(child, owner)
  }

  for (const named of types) visit(named.type, named)
  for (const marked of [oneWay, binary])
    for (const named of marked) for (const user of users.get(named) ?? []) marked.add(user)

  return (named, use) => {
    if (use === 'multipart' && binary.has(named)) return use
    return use !== 'reply' && oneWay.has(named) ? 'request' : 'reply'
  }
}
