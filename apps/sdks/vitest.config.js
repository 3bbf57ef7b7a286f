import { fileURLToPath } from 'node:url'

export default {
  resolve: {
    alias: { '#test': fileURLToPath(new URL('../../test/support/index.ts', import.meta.url)) },
  },
  test: {
    include: ['test/*.test.ts'],
    testTimeout: 30_000,
    // The SDKs are slow to load, so the files share one process.
    isolate: false,
    maxWorkers: 1,
    // Node loads the built packages itself, as it does for a user.
    server: { deps: { external: [/\/packages\/[\w-]+\/dist\//] } },
  },
}
