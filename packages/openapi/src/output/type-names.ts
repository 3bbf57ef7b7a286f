import type { NamedType } from '../types/type'
import type { Use } from '../types/variants'
import { NamePool, pascalCase, sortedBy } from './identifiers'

/** The types that the output uses and does not declare. */
const RESERVED = [
  'AsyncIterable',
  'Blob',
  'Bytes',
  'Endpoints',
  'FormData',
  'NonNullable',
  'Omit',
  'ServerEvent',
]
const SUFFIXES = { reply: '', request: 'Input', multipart: 'Form' }

/** Names every type of the output. The document's own names come first, and so are never taken. */
export class TypeNames {
  readonly #pool = new NamePool(RESERVED)
  readonly #names = new Map<NamedType, Partial<Record<Use, string>>>()
  readonly #notices = new Map<NamedType, string>()

  constructor(types: Iterable<NamedType>) {
    const wantedFor = ({ label }: NamedType): string => pascalCase(label) || 'Unnamed'
    const rank = (named: NamedType): string =>
      [
        Number(!named.isComponent),
        Number(named.label !== wantedFor(named)),
        named.label,
        named.node.pointer,
      ].join('\0')
    const clashing: NamedType[] = []
    for (const named of sortedBy(types, rank)) {
      if (this.#pool.has(wantedFor(named))) clashing.push(named)
      else this.#names.set(named, { reply: this.#pool.take(wantedFor(named)) })
    }
    for (const named of clashing) {
      const wanted = wantedFor(named)
      const name = this.#pool.take(RESERVED.includes(wanted) ? `${wanted}Schema` : wanted)
      this.#names.set(named, { reply: name })
      this.#notices.set(named, `The name ${wanted} is taken, so this type is ${name}`)
    }
  }

  /** The name of one declaration of a type. */
  of(named: NamedType, use: Use): string {
    const names = this.#names.get(named) ?? {}
    const notice = this.#notices.get(named)
    if (notice && this.#notices.delete(named)) named.node.warn(notice)
    names[use] ??= this.take(`${names.reply}${SUFFIXES[use]}`, named)
    return names[use]
  }

  /** A name that the document does not give. */
  take(wanted: string, { node }: Pick<NamedType, 'node'>): string {
    const name = this.#pool.take(wanted)
    if (name !== wanted) node.warn(`The name ${wanted} is taken, so this type is ${name}`)
    return name
  }
}
