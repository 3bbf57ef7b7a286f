packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - workerd

# A `workspace:` range in a manifest breaks installs from a git URL, so the manifests
# hold plain ranges and the overrides below link them. `pnpm manifests --write` lists them.
linkWorkspacePackages: true
overrides:
  "@kit/api": workspace:*
  "@kit/auth": workspace:*
  "@kit/cache": workspace:*
  "@kit/circuit-breaker": workspace:*
  "@kit/cli": workspace:*
  "@kit/config-loader": workspace:*
  "@kit/core": workspace:*
  "@kit/dedupe": workspace:*
  "@kit/failover": workspace:*
  "@kit/limit": workspace:*
  "@kit/node": workspace:*
  "@kit/openapi": workspace:*
  "@kit/poll": workspace:*
  "@kit/preset": workspace:*
  "@kit/progress": workspace:*
  "@kit/redis": workspace:*
  "@kit/retry": workspace:*
  "@kit/sveltekit": workspace:*
  "@kit/telemetry": workspace:*
  "@kit/testing": workspace:*
  "@kit/timeout": workspace:*
  "@kit/transforms": workspace:*
