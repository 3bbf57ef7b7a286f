// When a change to the public API is meant, run `pnpm api:update` and commit the snapshots.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { describeApi } from './support/describe-api'
import { clone } from './support/scratch'
import { shell } from './support/shell'
import { entriesOf, libraries, packages } from './support/workspace'

const pathOf = ({ folder }) => join(clone, 'packages', folder)

const program = ts.createProgram(
  libraries.flatMap((library) =>
    entriesOf(library).map(({ types }) => join(pathOf(library), types)),
  ),
  { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] },
)

const expectSnapshot = ({ name, folder }, body) =>
  expect(
    `# Public API of ${name}\n\nWritten by \`pnpm api:update\`.\n\n${body}`,
  ).toMatchFileSnapshot(`../api/${folder}.md`, 'if this change is meant, run `pnpm api:update`')

it.each(libraries)('keeps the exports and types of $name', async (library) => {
  await expectSnapshot(library, describeApi(program, pathOf(library), entriesOf(library)))
})

it.each(packages.filter(({ bin }) => bin))('keeps the commands and flags of $name', async (cli) => {
  const help = (command = '') => shell(pathOf(cli), `node ${cli.bin.kit} ${command} --help`)
  const overview = await help()
  const listed = overview
    .split('Commands:\n')[1]
    .split('\n\n')[0]
    .match(/(?<=^ {2})\w+/gm)
  const pages = await Promise.all(listed.filter((command) => command !== 'help').map(help))
  await expectSnapshot(
    cli,
    [overview, ...pages].map((page) => `\`\`\`text\n${page}\`\`\`\n`).join('\n'),
  )
})

it('keeps no snapshot of a package that is gone', () => {
  const expected = packages.map(({ folder }) => `${folder}.md`)
  const found = readdirSync(new URL('../api', import.meta.url))
  expect(found.filter((file) => !expected.includes(file))).toEqual([])
})
