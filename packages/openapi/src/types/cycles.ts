// TypeScript lets a type contain itself, but not be itself: `type A = A | B` is an error. The usual
// cause is sound, a schema whose alternatives each extend it. They are made to extend its common
// part instead. Any other such cycle is cut.
import { MAX_CHAIN } from '../document/limits'
import type { NamedType, Reference, Type } from './type'

/** The references of a type that have no object or list around them. */
function directReferences(type: Type): Reference[] {
  if (type.kind === 'reference') return [type]
  return 'members' in type ? type.members.flatMap(directReferences) : []
}

/** Mends the cycles among `types`, and gives the named types that this adds. */
export function breakCycles(types: NamedType[]): NamedType[] {
  const bases = new Map<NamedType, NamedType>()
  const reachable = new Map<NamedType, Set<NamedType>>()

  function reaches(from: NamedType, to: NamedType): boolean {
    let found = reachable.get(from)
    if (!found) {
      found = new Set([from])
      for (const named of found)
        for (const { target } of directReferences(named.type)) {
          named.node.file.report.countVisit(named.node)
          if (target) found.add(target)
        }
      reachable.set(from, found)
    }
    return found.has(to)
  }

  const upward = types.flatMap((named) => [
    ...directReferences(named.common ?? named.type).filter(
      ({ target }) => target?.common && reaches(target, named),
    ),
    // A schema may be one of its own alternatives.
    ...directReferences(named.type).filter(({ target }) => target === named && named.common),
  ])
  for (const reference of new Set(upward)) {
    const parent = reference.target as NamedType
    const base = bases.get(parent) ?? {
      label: `${parent.label} base`,
      isComponent: false,
      node: parent.node,
      type: parent.common as Type,
    }
    bases.set(parent, base)
    reference.target = base
  }

  cutCycles([...types, ...bases.values()])
  return [...bases.values()]
}

function cutCycles(types: NamedType[]): void {
  const lengths = new Map<NamedType, number>()
  const open = new Set<NamedType>()

  /** The longest chain of direct references that starts at `named`. */
  function visit(named: NamedType): number {
    let length = lengths.get(named) ?? 0
    if (length) return length
    open.add(named)
    for (const reference of directReferences(named.type)) {
      if (reference.target && open.has(reference.target)) {
        named.node.warn(
          'This schema is defined by itself, with no object or list between, so that part is unknown',
        )
        reference.target = undefined
      }
      if (reference.target && open.size <= MAX_CHAIN)
        length = Math.max(length, visit(reference.target))
    }
    if (length >= MAX_CHAIN || open.size > MAX_CHAIN)
      named.node.refuse(`It has over ${MAX_CHAIN} references in a row`)
    open.delete(named)
    lengths.set(named, length + 1)
    return length + 1
  }

  for (const named of types) visit(named)
}
