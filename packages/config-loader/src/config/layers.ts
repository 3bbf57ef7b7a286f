import { existsSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { asLayer } from './assemble'
import { fromText } from './from-text'
import { MAX_EXTENDS_DEPTH, MAX_FILES, refuse } from './limits'
import { readText } from './read-file'
import { fromObject, isNull, type Mapping, type Place } from './tree'
import type { ConfigSource } from './types'
import { type Context, expand } from './variables'

/**
 * Reads each source after the files that it extends. A file that is reached twice counts the first
 * time only, or it would undo what was merged over it in between.
 */
export function readLayers(sources: readonly ConfigSource[], context: Context): Mapping[] {
  const { report } = context
  const layers: Mapping[] = []
  const seen = new Set<string>()
  /** The files that are being extended: their real paths, and their names for messages. */
  const chain = new Map<string, string>()

  function addFile(file: string, namedAt?: Place): void {
    const identity = existsSync(file) ? realpathSync(file) : file
    if (chain.has(identity)) {
      refuse(`extends goes in a circle: ${[...chain.values(), file].join(' > ')}`, namedAt)
    }
    if (seen.has(identity)) return
    if (chain.size > MAX_EXTENDS_DEPTH) {
      refuse(`extends goes more than ${MAX_EXTENDS_DEPTH} files deep`, namedAt)
    }
    if (seen.add(identity).size > MAX_FILES) refuse(`More than ${MAX_FILES} files`, namedAt)
    chain.set(identity, file)
    add(asLayer(fromText(readText(file, namedAt), file, report), report), dirname(file))
    chain.delete(identity)
  }

  function add(layer: Mapping, folder: string): void {
    const bases = layer.entries.get('extends')
    layer.entries.delete('extends')
    for (const base of bases?.kind === 'list' ? bases.items : [bases]) {
      if (!base || isNull(base)) continue
      if (base.kind !== 'leaf' || typeof base.value !== 'string') {
        report.fault('Expected a path, or a list of paths', base.place, ['extends'])
        continue
      }
      const path = expand(base.value, base.place, ['extends'], context)
      if (path !== undefined) addFile(isAbsolute(path) ? path : join(folder, path), base.place)
    }
    layers.push(layer)
  }

  for (const source of sources) {
    if (typeof source === 'string') addFile(source)
    else add(asLayer(fromObject(source, report.budget), report), '.')
  }
  return layers
}
