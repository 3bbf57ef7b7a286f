// The build is most of this suite's time, so it skips what the tests do not need.
export default {
  eslint: { ignoreDuringBuilds: true },
  experimental: { cpus: 1, serverMinification: false },
  webpack: (config) => ({ ...config, cache: false }),
}
