import handlers from '../handlers/vitest.config.js'

// This suite runs on the built packages in the same way.
export default { ...handlers, test: { ...handlers.test, restoreMocks: true, unstubEnvs: true } }
