import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root: string = fileURLToPath(new URL('.', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@kit\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@kit\/([\w-]+)\/([\w-]+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: '#test', replacement: `${root}test/support/index.ts` },
    ],
  },
  test: {
    include: ['{packages/*,apps/demo,apps/recipes}/test/**/*.test.ts', 'test/*.test.ts'],
    testTimeout: 30_000,
    hookTimeout: 30_000,
    maxWorkers: 2,
  },
})
