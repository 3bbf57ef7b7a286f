import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  type Scalar,
  visit,
  type YAMLMap,
} from 'yaml'
import { checkDepth, MAX_SIZE, refuse } from './limits'
import type { Report } from './report'
import { parseSyntax, type Syntax } from './syntax'
import type { Leaf, Mapping, Place, Tree } from './tree'

const JSON_WORD = /^(true|false|null|-?\d+(\.\d+)?(e[+-]?\d+)?)$/i

/** Reads YAML or JSON into a tree, with aliases and merge keys expanded. */
export function fromText(text: string, file: string | undefined, report: Report): Tree | undefined {
  if (text.length > MAX_SIZE) refuse('The text is longer than 4 MiB', { file })
  const syntax = parseSyntax(text, file, report)
  if (!syntax) return
  const { document, isJson, placeAt } = syntax
  const targets = aliasTargets(syntax)

  function convert(node: unknown, above: Place, depth: number): Tree {
    const place = node ? placeAt((node as Node).range?.[0] ?? 0) : above
    checkDepth(depth, place)
    report.budget.spend(isScalar(node) ? (node.source?.length ?? 0) : 0, place)
    if (isAlias(node)) {
      if (targets.has(node)) return convert(targets.get(node), place, depth)
      report.fault('Expected an anchor above this alias. Quote a value that starts with "*"', place)
    }
    if (isMap(node)) return convertMap(node, place, depth)
    if (isSeq(node)) {
      return {
        kind: 'list',
        place,
        items: node.items.map((item) => convert(item, place, depth + 1)),
      }
    }
    if (!isScalar(node)) return { kind: 'leaf', place, value: null, isBlank: true }
    // YAML would take `[1 2]` or `tru` for text.
    if (isJson && node.type !== 'QUOTE_DOUBLE' && !JSON_WORD.test(node.source ?? '')) {
      report.fault('Expected a JSON value, such as text in double quotes', place)
    }
    return toLeaf(node, place)
  }

  function convertMap(node: YAMLMap, place: Place, depth: number): Mapping {
    const entries = new Map<string, Tree>()
    const ownKeys = new Set<string>()
    for (const pair of node.items) {
      const key = convert(pair.key, place, depth + 1)
      const value = convert(pair.value, key.place, depth + 1)
      if (key.kind !== 'leaf') {
        report.fault('Expected a key. Quote a value that starts with a bracket', key.place)
        continue
      }
      const name = key.typed ?? `${key.value}`
      if (name === '<<' && (pair.key as Scalar).type === 'PLAIN') {
        mergeInto(entries, value, report)
        continue
      }
      if (ownKeys.has(name)) report.fault('Expected each key once, but this one repeats', key.place)
      if (isJson && !pair.value) report.fault('Expected a colon and a value', key.place)
      if (!isJson && name.startsWith('\u00A0')) {
        report.fault('Expected spaces for indentation, not no-break spaces', key.place)
      }
      ownKeys.add(name)
      entries.set(name, { ...value, keyPlace: key.place })
    }
    return { kind: 'map', place, entries }
  }

  return convert(document.contents, placeAt(0), 0)
}

/** The library's `alias.resolve` searches the whole document each time. */
function aliasTargets({ document }: Syntax): Map<Alias, Node> {
  const anchors = new Map<string, Node>()
  const targets = new Map<Alias, Node>()
  visit(document, {
    Alias(_key, alias) {
      const target = anchors.get(alias.source)
      if (target) targets.set(alias, target)
    },
    Value(_key, node) {
      if (node.anchor) anchors.set(node.anchor, node)
    },
  })
  return targets
}

/** `<<` adds only the keys that are not there yet. */
function mergeInto(entries: Mapping['entries'], value: Tree, report: Report): void {
  for (const source of value.kind === 'list' ? value.items : [value]) {
    if (source.kind !== 'map') {
      report.fault('Expected a map, or a list of maps, after "<<"', source.place)
      continue
    }
    for (const [name, child] of source.entries) if (!entries.has(name)) entries.set(name, child)
  }
}

function toLeaf(scalar: Scalar, place: Place): Leaf {
  const value = scalar.value as Leaf['value']
  if (typeof value === 'string') return { kind: 'leaf', place, value }
  if (value === null) return { kind: 'leaf', place, value, isBlank: !scalar.source }
  const fits = typeof value === 'bigint' && Number.isSafeInteger(Number(value))
  return { kind: 'leaf', place, value: fits ? Number(value) : value, typed: scalar.source }
}
