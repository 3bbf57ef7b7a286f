import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, it } from 'vitest'

it('has public types that need no plugin and no Redis library to be installed', () => {
  const modules = new Set(['./index'])
  for (const name of modules) {
    expect(name).toMatch(/^\.\//)
    const source = readFileSync(new URL(`../src/${name}.ts`, import.meta.url), 'utf8')
    const { outputText } = ts.transpileDeclaration(source, {})
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) modules.add(fileName)
  }
  expect(modules).toContain('./shapes')
})
