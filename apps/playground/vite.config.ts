import { defineConfig } from 'vite'

export default defineConfig({
  // The page works from any folder of a static host.
  base: './',
  // One file, so that nothing is left to load once the network is gone.
  build: { chunkSizeWarningLimit: 1000 },
})
