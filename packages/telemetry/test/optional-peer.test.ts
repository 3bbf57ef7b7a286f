import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const app = `
  import { createClient } from '@kit/core'
  import { logger, requestId, tracing } from './index'
  const log = ({ status }) => process.stdout.write(String(status))
  const plugins = [logger({ log }), requestId(), tracing()]
  createClient({ plugins, fetchHandler: async () => new Response() })('/')`

it.each([
  ['esm', 'module'],
  ['cjs', 'commonjs'],
])('bundles and runs as %s without OpenTelemetry', { timeout: 30_000 }, async (format, type) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: app, resolveDir: path('../src') },
    alias: {
      '@kit/core': path('../../core/src/index.ts'),
      '@kit/core/plugin': path('../../core/src/plugin.ts'),
    },
    packages: 'external',
    bundle: true,
    write: false,
    metafile: true,
    format,
  })
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([])
  const input = outputFiles[0].text
  expect(`${execFileSync(process.execPath, [`--input-type=${type}`], { input })}`).toBe('200')
})
