import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { minify } from './scripts/minify'

interface Manifest {
  name: string
  exports: Record<string, unknown>
  peerDependencies?: Record<string, string>
}

// Every package builds from this file, run in its own folder. Its `exports` name the entry
// points: "." is src/index.ts and "./browser" is src/browser.ts.
const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'))

const SERVER_ONLY = ['@kit/cli', '@kit/node', '@kit/openapi', '@kit/redis']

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
  async onSuccess() {
    if (SERVER_ONLY.includes(manifest.name)) return
    const entry = './browser' in manifest.exports ? 'browser' : 'index'
    const peers = Object.keys(manifest.peerDependencies ?? {})
    await minify(entry, peers)
    if ('./plugin' in manifest.exports) await minify('plugin', peers)
  },
})
