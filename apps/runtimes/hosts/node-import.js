// Imports @kit/node as `format`, `when` before or after the first fetch, and prints what that changed.
import { createRequire } from 'node:module'

const [format, when, url] = process.argv.slice(2)
const read = async (send) => (await send(url)).text()
const undiciGlobals = () =>
  Object.getOwnPropertySymbols(globalThis)
    .filter((symbol) => symbol.description?.startsWith('undici.'))
    .map((symbol) => [symbol.description, globalThis[symbol]])

const globalFetch = fetch
if (when === 'after') await read(fetch)
const before = new Map(undiciGlobals())
const { nodeHandler } =
  format === 'CJS' ? createRequire(import.meta.url)('@kit/node') : await import('@kit/node')
const after = new Map(undiciGlobals())

const names = new Set([...before.keys(), ...after.keys()])
const report = {
  changed: [...names].filter((name) => before.get(name) !== after.get(name)),
  bodies: [await read(nodeHandler()), await read(fetch)],
  isSameFetch: fetch === globalFetch,
}
// Node's own undici is bundled, and so has other classes than the one that the handler imports.
const fromPackage = createRequire(createRequire(import.meta.url).resolve('@kit/node'))
const Dispatcher = fromPackage('undici/lib/dispatcher/dispatcher.js')
const dispatchers = undiciGlobals().filter(([name]) => name.includes('globalDispatcher'))
report.hasOwnDispatcher =
  dispatchers.length > 0 && dispatchers.every(([, value]) => !(value instanceof Dispatcher))
console.log(JSON.stringify(report))
