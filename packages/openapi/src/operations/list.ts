// Finds a document's operations, names them all, and keeps those that were asked for.
import type { Document } from '../document/document'
import type { Node } from '../document/node'
import { excerpt } from '../document/problems'
import { nameEndpoints } from '../output/endpoint-names'
import type { Entry } from './model'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

/** With both, an operation is kept if it matches either. Default: every operation. */
export interface Selection {
  /** Keep the operations that have one of these tags. `*` matches any text. */
  tags?: readonly string[] | undefined
  /** Keep the operations that have one of these names or `operationId`s. `*` matches any text. */
  names?: readonly string[] | undefined
}

export function isPartial({ tags, names }: Selection): boolean {
  return !!(tags?.length || names?.length)
}

/** The chosen operations, sorted by name. A name does not depend on which others are chosen. */
export function listOperations(document: Document, selection: Selection): Entry[] {
  const paths = [document.root.get('paths'), document.root.get('x-ms-paths')]
  const found = paths
    .flatMap((map) => document.follow(map).members())
    .filter(({ key }) => !key.startsWith('x-'))
    .flatMap((given) => {
      // A path may have operations of its own beside a reference.
      const pathItems = [...new Set([document.follow(given), given])]
      return pathItems.flatMap(operationsOf).map((node) => ({
        method: node.key.toUpperCase(),
        path: given.key,
        node: document.follow(node),
        pathItems,
      }))
    })
  const named = nameEndpoints(found)
  const chosen = isPartial(selection) ? select(document, named, selection) : named
  for (const { node, notice } of chosen) if (notice) node.warn(notice)
  return chosen.map((entry) => ({ ...entry, path: toSafePath(entry) }))
}

function operationsOf(pathItem: Node): Node[] {
  const usual = pathItem
    .members()
    .filter(({ key, exists }) => exists && METHODS.includes(key.toLowerCase()))
  const others = pathItem.get('additionalOperations').members()
  return [...usual, ...others.filter(({ key }) => /^[\w-]+$/.test(key))]
}

function select<Named extends Entry>(
  document: Document,
  entries: Named[],
  { tags = [], names = [] }: Selection,
): Named[] {
  const chosen = new Set<Named>()
  function choose(what: string, pattern: string, textsOf: (entry: Named) => string[]): void {
    const parts = pattern.split('*').map((part) => part.replace(/[^\w]/g, '\\$&'))
    const matcher = new RegExp(`^${parts.join('.*')}$`, 'is')
    const matching = entries.filter((entry) => textsOf(entry).some((text) => matcher.test(text)))
    if (!matching.length)
      document.root.get('paths').fail(`No operation has the ${what} ${excerpt(pattern)}`)
    for (const entry of matching) chosen.add(entry)
  }
  for (const tag of tags) choose('tag', tag, ({ node }) => node.get('tags').texts())
  for (const name of names)
    choose('name', name, (entry) => [entry.name, entry.node.get('operationId').text ?? ''])
  return entries.filter((entry) => chosen.has(entry))
}

/**
 * A path that stays under `baseUrl`. Some documents tell operations apart by a fragment, which is
 * never sent, and would hide the query after it.
 */
function toSafePath({ path, node }: Entry): string {
  const safe = `/${path.replace(/^[/\\\s]+/, '')}`
    .replace(/\{[^{}]*\}|#.*/gs, (match) => (match[0] === '#' ? '' : match))
    .replace(/[\p{Cc}\\]/gu, encodeURIComponent)
  if (/\/(\.|%2e){2}(\/|\?|$)/i.test(safe))
    node.fail(`The path ${excerpt(path)} leads out of the base URL`)
  if (!/^\/(?!\/)/.test(path))
    node.warn(`A path begins with one slash, so ${excerpt(safe)} is used`)
  return safe
}
