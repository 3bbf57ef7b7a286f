export default { test: { include: ['test/*.test.ts'], testTimeout: 30_000 } }
