import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { clone } from './support/scratch'
import { pnpm, shell, tool } from './support/shell'
import { checkout, libraries, packages } from './support/workspace'

const tarballOf = (folder) => join(clone, 'tarballs', `kit-${folder}.tgz`)

it.each(packages)('publint has nothing to say about $name', async ({ folder }) => {
  const { buffer } = new Uint8Array(readFileSync(tarballOf(folder)))
  const { messages, pkg } = await publint({ pack: { tarball: buffer } })
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
})

it.each(libraries)('attw finds the types of $name in every resolution mode', async ({ folder }) => {
  const command = `${tool('attw', 'apps/packaging')} --no-definitely-typed "${tarballOf(folder)}"`
  expect(await shell(clone, command)).toContain('No problems found')
})

// An install of every package would hide an import that only a neighbour provides.
it.each(packages)('the build of $name imports only what it declares', (manifest) => {
  const dist = join(clone, 'packages', manifest.folder, 'dist')
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  const undeclared = readdirSync(dist, { recursive: true })
    .filter((file) => /\.c?[jt]s$/.test(file))
    .map((file) => ts.preProcessFile(readFileSync(join(dist, file), 'utf8'), true, true))
    .flatMap(({ importedFiles }) => importedFiles.map(({ fileName }) => fileName))
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .filter((specifier) => !declared.some((name) => `${specifier}/`.startsWith(`${name}/`)))
  expect(undeclared).toEqual([])
})

it('knip finds no unused file, export or dependency', async () => {
  // Any finding makes it fail. A clean run still prints a notice from SvelteKit.
  const report = shell(checkout, `${pnpm} --silent run knip --no-progress`)
  await expect(report).resolves.not.toMatch(/Unused|Unlisted|Unresolved/)
})
