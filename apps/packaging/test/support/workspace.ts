import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const checkout = fileURLToPath(new URL('../../../..', import.meta.url))

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** The manifest of each package in a copy of the repository, with the name of its `folder`. */
export const packagesIn = (root) =>
  readdirSync(join(root, 'packages'))
    .filter((folder) => existsSync(join(root, 'packages', folder, 'package.json')))
    .map((folder) => ({ folder, ...readJson(root, 'packages', folder, 'package.json') }))

export const packages = packagesIn(checkout)

export const libraries = packages.filter(({ bin }) => !bin)

/** A package's entry points, each with the `specifier` that imports it and its `types` file. */
export const entriesOf = ({ name, exports }) =>
  Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({ specifier: name + path.slice(1), types: target.import.types }))
