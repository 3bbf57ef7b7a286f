import { spawnSync } from 'node:child_process'
import { describe, expect, it, vi } from 'vitest'
import { deferred } from '#test'
import { BIN, json, PAGED, pages, project } from './command'

const hasScript = /util-linux/.test(`${spawnSync('script', ['--version']).stdout}`)

describe.skipIf(!hasScript && !process.env.CI)('on a terminal (needs util-linux script)', () => {
  const onTerminal = ({ launch }, args) =>
    launch('script', ['-qec', `'${process.execPath}' '${BIN}' ${args}`, '/dev/null'])

  it('shows progress on stderr and erases it', async () => {
    const gate = deferred()
    const answer = pages([1, 2], (req, res) => gate.promise.then(() => json([])(req, res)))
    const place = await project(answer, PAGED)
    const { child } = onTerminal(place, 'run api.yaml rows -f ndjson > out')
    let screen = ''
    child.stdout.on('data', (chunk) => {
      screen += chunk
    })
    await vi.waitUntil(() => screen.includes('[0/1] rows (2 rows)'), 20_000)
    gate.resolve()
    await vi.waitUntil(() => child.stdout.closed, 20_000)
    expect(screen.endsWith('\r\x1b[K')).toBe(true)
    expect(place.read('out')).toBe('1\n2\n')
  })

  it.each([
    ['text', 'a\\u001b[2Jb'],
    ['stream', 'Bytes are not written to a terminal'],
  ])('passes on no control code from raw %s', async (parse, shown) => {
    const yaml = `requests: { rows: { path: /rows, parse: ${parse} } }`
    const place = await project((_req, res) => res.end('a\x1b[2Jb'), yaml)
    const { stdout } = await onTerminal(place, 'run api.yaml rows -f raw').ended()
    expect(stdout).toContain(shown)
    expect(stdout).not.toContain('\x1b[2J')
  })
})
