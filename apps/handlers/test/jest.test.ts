import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'

it("passes the suite for Jest's jsdom environment", { timeout: 120_000 }, () => {
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
  const cwd = fileURLToPath(new URL('../jest', import.meta.url))
  const args = [jest, '--config', 'jest.config.json', '--runInBand', '--no-watchman']
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  expect(status, stderr).toBe(0)
})
