import { existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { clone, newClone } from './support/scratch'
import { pnpm, shell, tool } from './support/shell'
import { checkout, packages, packagesIn } from './support/workspace'

const versionsIn = (root) =>
  Object.fromEntries(packagesIn(root).map(({ name, version }) => [name, version]))

/** A new clone in which the pending changesets have been turned into versions. */
async function afterNextRelease() {
  const folder = await newClone()
  // Changesets loads its changelog writer from the repository that it runs in.
  symlinkSync(join(clone, 'node_modules'), join(folder, 'node_modules'))
  await shell(folder, `${tool('changeset')} version`)
  return folder
}

it('gives each package 0.2.0 and a changelog at its first release', async () => {
  const root = await afterNextRelease()
  const hasChangelog = (within, folder) =>
    existsSync(join(within, 'packages', folder, 'CHANGELOG.md'))
  const firstReleases = packagesIn(root).filter(({ folder }) => !hasChangelog(checkout, folder))

  expect(
    firstReleases.filter(({ version }) => version !== '0.2.0').map(({ name }) => name),
  ).toEqual([])
  expect(packages.filter(({ folder }) => !hasChangelog(root, folder))).toEqual([])
  expect(readdirSync(join(root, '.changeset'))).toEqual(['config.json'])
})

it('leaves the manifests in shape and the lockfile valid', async () => {
  const root = await afterNextRelease()
  expect(await shell(root, `${tool('tsx')} scripts/manifests.ts`)).toBe('')
  rmSync(join(root, 'node_modules'))
  await shell(root, `${pnpm} install --frozen-lockfile --lockfile-only --ignore-scripts`)
})

it('changes no other version for a later minor release of the core', async () => {
  const root = await afterNextRelease()
  const before = versionsIn(root)
  writeFileSync(join(root, '.changeset/later.md'), "---\n'@kit/core': minor\n---\n\nA feature.\n")
  await shell(root, `${tool('changeset')} version`)

  const [major, minor] = before['@kit/core'].split('.').map(Number)
  expect(versionsIn(root)).toEqual({ ...before, '@kit/core': `${major}.${minor + 1}.0` })
})
