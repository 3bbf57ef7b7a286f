// Prints the names that each of the given modules exports, once imported and once required.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const names = { imported: {}, required: {} }
for (const specifier of process.argv.slice(2)) {
  names.imported[specifier] = Object.keys(await import(specifier)).sort()
  names.required[specifier] = Object.keys(require(specifier)).sort()
}
console.log(JSON.stringify(names))
