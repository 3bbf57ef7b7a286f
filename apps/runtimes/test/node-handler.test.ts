import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { describe, expect, inject, it, onTestFinished } from 'vitest'
import { serve } from '../../../test/support/server'
import { isMissing, launch, scriptRuntimes } from './support/runtimes'

const repository = fileURLToPath(new URL('../../..', import.meta.url))
const COMPARISONS = ['differential', 'differences', 'codings'].map(
  (name) => `packages/node/test/${name}.test.ts`,
)

async function outcomeOf(child) {
  onTestFinished(() => child.kill('SIGKILL'))
  const ending = [text(child.stdout), text(child.stderr), once(child, 'exit')]
  const [output, errors, [code]] = await Promise.all(ending)
  return { output, errors, code }
}

for (const runtime of scriptRuntimes.filter(({ name }) => name.startsWith('Node'))) {
  describe.skipIf(isMissing(runtime))(`@kit/node on ${runtime.name}`, () => {
    it.each([
      ['ESM', 'before'],
      ['ESM', 'after'],
      ['CJS', 'before'],
      ['CJS', 'after'],
    ])('imported as %s %s the first fetch, leaves the global one alone', async (format, when) => {
      const { url } = await serve()
      const child = launch(runtime, inject('root'), ['hosts/node-import.js', format, when, url])
      const { output, errors, code } = await outcomeOf(child)
      expect([errors, code]).toEqual(['', 0])
      expect(JSON.parse(output)).toEqual({
        changed: [],
        bodies: ['ok', 'ok'],
        isSameFetch: true,
        hasOwnDispatcher: true,
      })
    })

    // `npm test` runs these on Node 20.
    if (runtime.version === '20.') return
    it("behaves as this version's fetch does", { timeout: 300_000 }, async () => {
      const args = ['node_modules/vitest/vitest.mjs', 'run', ...COMPARISONS]
      const env = { PATH: process.env.PATH, NO_COLOR: '1', DIFFERENTIAL_CASES: '3000' }
      const child = spawn(runtime.command[0], args, { cwd: repository, env })
      const { output, errors, code } = await outcomeOf(child)
      expect(code, output + errors).toBe(0)
      expect(output).toContain(`Test Files  ${COMPARISONS.length} passed`)
    })
  })
}
