import { cpSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { shell } from './shell'

/** A copy of the repository, built and packed. Tests only read it. */
export const clone = inject('clone')

const emptyFolder = () => mkdtempSync(join(inject('scratch'), 'folder-'))

/** A user's project with nothing installed: a bare manifest and the files of ../../consumer. */
export function newProject() {
  const project = emptyFolder()
  // Without a manifest, npm would install into any parent folder that has one.
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n')
  cpSync(new URL('../../consumer', import.meta.url), project, { recursive: true })
  return project
}

/** A contributor's new clone, for a test to change. */
export async function newClone() {
  const folder = emptyFolder()
  await shell(folder, `git clone --quiet "${clone}" .`)
  return folder
}
