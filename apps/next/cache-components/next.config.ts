import type { NextConfig } from 'next'

export default {
  cacheComponents: true,
  partialPrefetching: true,
  typescript: { ignoreBuildErrors: true },
  experimental: { cpus: 1 },
} satisfies NextConfig
