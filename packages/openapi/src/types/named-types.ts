import { basename } from 'node:path/posix'
import type { Document } from '../document/document'
import { Node } from '../document/node'
import { type NamedType, UNKNOWN } from './type'

/** The steps of a pointer that say nothing about what it leads to. */
const FILLER = /^(components|schemas?|definitions|\$defs|properties|paths|content|\w+\/[\w.+-]+)$/

/** The schemas that get a declaration of their own. Each is read later, so references can loop. */
export class NamedTypes {
  readonly components: NamedType[] = []
  /** Those that the output needs. It grows while they are read. */
  readonly used = new Set<NamedType>()
  readonly #byId = new Map<string, NamedType>()

  constructor(document: Document) {
    const components = document.schemas.members()
    const ids = new Set(components.map(({ id }) => id))
    for (const component of components) {
      // A component that only points to another file gives that file its name.
      const isPointer = component.has('$ref') && component.members().length === 1
      const target = isPointer && document.lookUp(component.get('$ref'))
      const isAdopted = target instanceof Node && !ids.has(target.id)
      const node = isAdopted ? target : component
      const named = { label: component.key, isComponent: true, node, type: UNKNOWN }
      ids.add(node.id)
      this.#byId.set(component.id, named).set(node.id, named)
      this.components.push(named)
    }
  }

  /** The one record of the schema at a place. */
  at(node: Node): NamedType {
    const { id } = node
    const named = this.#byId.get(id) ?? {
      label: labelOf(node),
      isComponent: false,
      node,
      type: UNKNOWN,
    }
    this.#byId.set(id, named)
    return named
  }
}

function labelOf({ keys, file }: Node): string {
  const telling = keys.filter((key, index) => index === keys.length - 1 || !FILLER.test(key))
  return telling.slice(-3).join(' ') || basename(file.url.pathname).replace(/\.\w+$/, '')
}
