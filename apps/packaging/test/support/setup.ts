// Commits the working tree, uncommitted changes included, to a repository outside the checkout and
// packs it. Nothing is built or installed in the checkout itself.
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { documented } from './manual'
import { shell } from './shell'
import { checkout } from './workspace'

async function commitWorkingTree(clone) {
  const files = await shell(checkout, 'git ls-files -z --cached --others --exclude-standard')
  for (const file of files.split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(clone, file))
  }
  await shell(
    clone,
    `git init --quiet --initial-branch main
     git add --all
     git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Copy`,
  )
}

export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'kit-packaging-')))
  const clone = join(scratch, 'kit')
  const remove = () => rmSync(scratch, { recursive: true, force: true })
  try {
    await commitWorkingTree(clone)
    await shell(clone, documented('docs/install.md', 'Tarballs', clone))
  } catch (error) {
    remove()
    throw error
  }
  provide('scratch', scratch)
  provide('clone', clone)
  return remove
}
