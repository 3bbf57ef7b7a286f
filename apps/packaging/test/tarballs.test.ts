import { beforeAll, describe, expect, it } from 'vitest'
import { documented } from './support/manual'
import { clone, newProject } from './support/scratch'
import { pnpm, shell } from './support/shell'
import { itHasEverything, itRetries } from './support/uses'
import { readJson } from './support/workspace'

const commandsFor = (heading) => documented('docs/install.md', heading, clone)

describe('the core and one plugin', () => {
  const project = newProject()
  beforeAll(() => shell(project, commandsFor('Some packages')))

  it('brings no other package', () => {
    const installed = Object.keys(readJson(project, 'package-lock.json').packages)
    expect(installed).toEqual(['', 'node_modules/@kit/core', 'node_modules/@kit/retry'])
  })

  itRetries(project)
})

describe('every tarball, with npm', () => {
  const project = newProject()
  beforeAll(() => shell(project, commandsFor('Every package')))
  itHasEverything(project)
})

describe('every tarball, with pnpm', () => {
  const project = newProject()
  beforeAll(() => shell(project, commandsFor('With pnpm').replace(/^pnpm/gm, pnpm)))
  itHasEverything(project)
})
