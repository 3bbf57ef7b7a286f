import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { createRunner } from '@kit/config-loader'
import { build } from 'esbuild'
import { expect, it, onTestFinished } from 'vitest'
import { serve } from '#test'

const yaml = `
baseUrl: \${env.SHOP_URL}
requests:
  it: { path: /items, parse: csv, transform: [{ coerce: { id: number } }] }
`
const csv = (_req, res) => res.end('id,name\n1,Anvil\n')

it('runs a file with the .env beside it', async () => {
  const { url } = await serve(csv)
  const folder = mkdtempSync(join(tmpdir(), 'kit-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'api.yaml'), yaml)
  writeFileSync(join(folder, '.env'), `SHOP_URL=${url}`)
  const runner = createRunner({ config: join(folder, 'api.yaml') })
  expect(await runner.run('it')).toEqual([{ id: 1, name: 'Anvil' }])
})

it('bundles for the browser, and runs with web globals alone and no eval', async () => {
  const { url } = await serve(csv)
  const packages = fileURLToPath(new URL('../../../', import.meta.url))
  const { outputFiles } = await build({
    entryPoints: [`${packages}config-loader/src/browser.ts`],
    bundle: true,
    platform: 'browser',
    globalName: 'kit',
    write: false,
    tsconfigRaw: { compilerOptions: { paths: { '@kit/*': [`${packages}*/src/index.ts`] } } },
  })
  const names = `fetch Request Response Headers FormData Blob URL URLSearchParams TextDecoder
    TextEncoder AbortController btoa atob setTimeout clearTimeout performance`.split(/\s+/)
  const globals = Object.fromEntries(names.map((name) => [name, globalThis[name]]))
  const browser = runInNewContext(`${outputFiles[0].text};kit`, globals, {
    contextCodeGeneration: { strings: false },
  })
  const runner = browser.createRunner({ config: yaml, env: { SHOP_URL: url } })
  expect(await runner.run('it')).toEqual([{ id: 1, name: 'Anvil' }])
})
