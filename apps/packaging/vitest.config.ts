import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: { '#test': fileURLToPath(new URL('../../test/support/index.ts', import.meta.url)) },
  },
  test: {
    include: ['test/*.test.ts'],
    globalSetup: 'test/support/setup.ts',
    testTimeout: 600_000,
    hookTimeout: 900_000,
    maxWorkers: 2,
  },
})
