import { resolve } from 'node:path'
import { generateEndpoints } from '@kit/openapi'
import { beforeAll, expect, it } from 'vitest'
import { diagnose } from '../../../test/support/compile'
import { CASES } from './support/type-cases'

const PRELUDE = `import { createApi } from '@kit/api'
type IsAny<T> = 0 extends 1 & T ? true : false
declare function is<A, B>(...faults: true extends IsAny<A> ? [never] : [A, B] extends [B, A] ? [] : [never]): void
declare function fits<T>(value: NoInfer<T>): void
`

const cases = await Promise.all(
  Object.entries(CASES).map(async ([name, [document, checks, warned = []]], index) => {
    const { text, warnings } = await generateEndpoints(document)
    const code = `${text}\n${PRELUDE}${checks.replace(/^\s*! /gm, '// @ts-expect-error\n')}\n`
    return {
      name,
      text,
      code,
      warnings,
      warned,
      file: resolve(`packages/openapi/test/case-${index}.ts`),
    }
  }),
)

let faults
beforeAll(() => {
  const texts = Object.fromEntries(cases.map(({ file, code }) => [file, code]))
  faults = diagnose(Object.keys(texts), texts)
}, 120_000)

it.each(cases)('gives the right types for $name', ({ file, text, code, warnings, warned }) => {
  const own = faults.filter((fault) => resolve(fault.file) === file)
  expect(own.map(({ line, message }) => `${code.split('\n')[line - 1]}: ${message}`)).toEqual([])
  expect(text.replace(/\/\*.*?\*\/|'.*?'/gs, '')).not.toMatch(/\bany\b/)
  const pointers = warnings.map(({ pointer }) => pointer).filter((pointer) => pointer !== '/paths')
  expect(pointers.sort()).toEqual(warned)
})
