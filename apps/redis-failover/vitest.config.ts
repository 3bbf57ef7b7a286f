import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('../../packages', import.meta.url))

export default defineConfig({
  // The sources, so that no build is needed.
  resolve: { alias: [{ find: /^@kit\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: { include: ['test/*.test.ts'], testTimeout: 120_000 },
})
