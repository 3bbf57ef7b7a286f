import { existsSync, readdirSync } from 'node:fs'
import { expect, it } from 'vitest'
import { typeErrors } from './support/compile'

// These files are never run. They say what must compile and, with @ts-expect-error, what must not.
const files = readdirSync('packages')
  .map((name) => `packages/${name}/test`)
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.test-d.ts'))

it('holds every type test', { timeout: 120_000 }, () => {
  expect(files).not.toEqual([])
  expect(typeErrors(files)).toEqual([])
})
