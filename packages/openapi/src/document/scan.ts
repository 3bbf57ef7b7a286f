// One pass over each file. It holds the limits, and finds what references can lead from and to.
import { MAX_DEPTH, MAX_MIB, MAX_VALUES, MIB } from './limits'
import { isRecord, type Node } from './node'

export interface Findings {
  /** Each reference that may lead to another file. */
  references: Set<string>
  /** The schemas that have an `$id` or an `$anchor`. */
  targets: Node[]
  /** The schemas whose discriminator has a mapping. */
  mappers: Node[]
}

/** Makes a function that scans the files of one document. The limits hold for them all together. */
export function createScanner(): (root: Node) => Findings {
  let values = 0
  let characters = 0

  return (root) => {
    const findings: Findings = { references: new Set(), targets: [], mappers: [] }
    const keys: string[] = []
    const here = (): Node => keys.reduce((node, key) => node.get(key), root)

    function visit(value: unknown): void {
      if (typeof value === 'string') characters += value.length
      if (++values > MAX_VALUES || characters > MAX_MIB * MIB)
        root.refuse(
          `With its aliases expanded, the document has over ${MAX_VALUES.toLocaleString('en')} values or ${MAX_MIB} MiB of text`,
        )
      if (typeof value !== 'object' || !value) return
      if (keys.length >= MAX_DEPTH)
        root.refuse(`It nests deeper than ${MAX_DEPTH} levels, or contains itself`)
      if (isRecord(value)) note(value)
      for (const key of Object.keys(value)) {
        characters += key.length
        keys.push(key)
        visit(Object(value)[key])
        keys.pop()
      }
    }

    function note(record: Record<string, unknown>): void {
      if (typeof (record.$id ?? record.$anchor) === 'string') findings.targets.push(here())
      if (Object(record.discriminator).mapping) findings.mappers.push(here())
      const isMapping = keys.at(-1) === 'mapping' && keys.at(-2) === 'discriminator'
      const given = isMapping ? Object.values(record).filter(isAddress) : [record.$ref]
      for (const reference of given)
        if (typeof reference === 'string' && reference[0] !== '#')
          findings.references.add(reference)
    }

    visit(root.value)
    return findings
  }
}

/** A mapping may also hold the bare name of a schema. */
function isAddress(value: unknown): boolean {
  return typeof value === 'string' && /\/|\.(json|ya?ml)/i.test(value)
}
