import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** Node 20 and 24 by version, or only the running Node on a system that has no such packages. */
export function nodeBinaries(): [version: string, path: string][] {
  const holder = createRequire(import.meta.url).resolve('node-versions/package.json')
  const require = createRequire(holder)
  try {
    return ['node-20', 'node-24'].map((name) => {
      const manifest = require.resolve(`${name}/package.json`)
      return [require(manifest).version, join(dirname(manifest), 'bin/node')]
    })
  } catch {
    console.log(
      'Node 20 and 24 are installed only on Linux x64, so this measures the running Node.\n',
    )
    return [[process.versions.node, process.execPath]]
  }
}
