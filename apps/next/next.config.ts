import type { NextConfig } from 'next'

export default {
  // `test:heavy` runs tsc once for both apps.
  typescript: { ignoreBuildErrors: true },
  // One worker prerenders every page, so the pages meet in one client, as in a large build.
  experimental: { cpus: 1 },
} satisfies NextConfig
