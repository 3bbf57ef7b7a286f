import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { documented } from './support/manual'
import { clone, newClone, newProject } from './support/scratch'
import { pnpm, shell } from './support/shell'
import { itHasEverything } from './support/uses'
import { packages } from './support/workspace'

describe('an install from a git URL', () => {
  const project = newProject()
  const commands = documented('README.md', 'Install', clone)
  beforeAll(() => shell(project, commands))

  it('has the same command in the README and the manual', () => {
    expect(documented('docs/install.md', 'Git URL', clone)).toBe(commands)
  })

  it('brings none of the packages that only development needs', () => {
    const forDevelopment = packages.flatMap(({ devDependencies = {} }) =>
      Object.keys(devDependencies),
    )
    const forUsers = packages.flatMap(({ name, dependencies = {} }) => [
      name,
      ...Object.keys(dependencies),
    ])
    const strays = ['turbo', ...forDevelopment]
      .filter((name) => !forUsers.includes(name))
      .filter((name) => existsSync(join(project, 'node_modules', name)))
    expect(strays).toEqual([])
  })

  itHasEverything(project)
})

// The install above shows a new clone. This is the harder case, which npm alone cannot handle.
it('leaves a working checkout when `npm install` follows pnpm', async () => {
  const folder = await newClone()
  await shell(folder, `${pnpm} install --frozen-lockfile --filter kit --filter "./packages/*"`)
  expect(await shell(folder, 'npm install')).toContain('This is a pnpm workspace')
  expect(await shell(folder, 'node packages/cli/bin/kit.js --help')).toContain('Usage: kit')
  expect(await shell(folder, 'git status --porcelain')).toBe('')
  // npm runs it twice for a git URL, and the second run must find nothing to do.
  expect(await shell(folder, 'npm run --silent prepare')).toBe('')
})
