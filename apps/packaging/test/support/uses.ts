import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { serve } from '#test'
import { shell, tool } from './shell'
import { checkout, entriesOf, libraries, readJson } from './workspace'

const users = [{ id: 1, name: 'first' }]
const specifiers = libraries.flatMap(entriesOf).map(({ specifier }) => specifier)

const serveAfterOneFailure = () =>
  serve((_req, res, { number }) => {
    if (number === 1) res.writeHead(503).end()
    else res.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(users))
  })

/** Declares the tests for a project that has the core and the retry plugin. */
export function itRetries(project) {
  it.each(['retry.mjs', 'retry.cjs'])('retries a 503 from %s', async (script) => {
    const { url, requests } = await serveAfterOneFailure()
    expect(JSON.parse(await shell(project, `node ${script} ${url}`))).toEqual(users)
    expect(requests).toHaveLength(2)
  })
}

/** Declares the tests for a project that has every package. */
export function itHasEverything(project) {
  itRetries(project)

  it('gives the same exports to import and require', async () => {
    const output = await shell(project, `node exports.mjs ${specifiers.join(' ')}`)
    const { imported, required } = JSON.parse(output)
    expect(specifiers.filter((specifier) => imported[specifier].length === 0)).toEqual([])
    expect(required).toEqual(imported)
  })

  it('recognises an error of the CommonJS build in an ES module', async () => {
    const { url } = await serveAfterOneFailure()
    const output = await shell(project, `node both-builds.mjs ${url}`)
    expect(JSON.parse(output)).toEqual({ twoCopies: true, recognised: true })
  })

  it.each([
    { module: 'node16', resolution: 'node16', files: ['check.mts', 'check.cts'] },
    { module: 'preserve', resolution: 'bundler', files: ['check.ts'] },
  ])('type-checks every entry point under $resolution', async ({ module, resolution, files }) => {
    const source = [
      readFileSync(join(project, 'typed.ts'), 'utf8'),
      ...specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}'`),
    ].join('\n')
    for (const file of files) writeFileSync(join(project, file), source)
    // No `skipLibCheck` and no ambient types, so the shipped declarations must stand alone.
    const compilerOptions = {
      module,
      moduleResolution: resolution,
      target: 'es2022',
      strict: true,
      types: [],
      skipDefaultLibCheck: true,
    }
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
    expect(await shell(project, `${tool('tsc')} --noEmit`)).toBe('')
  })

  it('runs a config file with `kit run`', async () => {
    const { url, requests } = await serveAfterOneFailure()
    const output = await shell(project, `API_URL=${url} node_modules/.bin/kit run api.yaml users`)
    expect(JSON.parse(output)).toEqual([{ name: 'first' }])
    expect(requests).toHaveLength(2)
  })

  it('ships the schema of config files', async () => {
    const path = await shell(project, `node -p "require.resolve('@kit/config-loader/schema.json')"`)
    expect(readJson(path.trim())).toEqual(readJson(checkout, 'packages/config-loader/schema.json'))
  })
}
