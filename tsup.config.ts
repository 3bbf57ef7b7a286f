import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

// Every package builds from this file, run in its own folder. Its `exports` name the entry
// points: "." is src/index.ts and "./browser" is src/browser.ts.
const manifest: { exports: Record<string, unknown> } = JSON.parse(
  readFileSync('package.json', 'utf8'),
)

export default defineConfig({
  entry: Object.keys(manifest.exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => `src/${path === '.' ? 'index' : path.slice(2)}.ts`),
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  dts: true,
  clean: true,
})
