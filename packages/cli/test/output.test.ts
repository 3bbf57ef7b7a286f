import { once } from 'node:events'
import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { deferred } from '#test'
import { json, PAGED, pages, project } from './command'

const never = () => {}
const bigPage = json([{ text: 'x'.repeat(500_000) }])

describe('--output', () => {
  it.each([
    ['out.json', '[\n  {\n    "id": 1\n  }\n]\n'],
    ['out.jsonl', '{"id":1}\n'],
    ['OUT.CSV', 'id\n1\n'],
  ])('takes the format of %s from its name', async (name, text) => {
    const { kit, read } = await project(json([{ id: 1 }]))
    expect(await kit(`run api.yaml rows -o ${name}`)).toMatchObject({ code: 0, stdout: '' })
    expect(read(name)).toBe(text)
  })

  it('keeps the old file when a later page fails', async () => {
    const answer = pages([1], json({}, 500))
    const { kit, read, names } = await project(answer, PAGED, { 'out.ndjson': 'old' })
    expect(await kit('run api.yaml rows -o out.ndjson')).toMatchObject({ code: 6 })
    expect(read('out.ndjson')).toBe('old')
    expect(names()).toEqual(['api.yaml', 'out.ndjson'])
  })

  it.each(['SIGINT', 'SIGTERM'])('keeps the old file and no draft after %s', async (signal) => {
    const files = { 'out.ndjson': 'old' }
    const { start, read, names, requests } = await project(pages([1], never), PAGED, files)
    const { child, ended } = start('run api.yaml rows -o out.ndjson')
    await vi.waitUntil(() => requests.length === 2, 20_000)
    expect(names()).toHaveLength(3)
    child.kill(signal)
    expect(await ended()).toMatchObject({ signal, stderr: '' })
    expect(read('out.ndjson')).toBe('old')
    expect(names()).toEqual(['api.yaml', 'out.ndjson'])
  })

  it('writes through a link and keeps the mode', async () => {
    const { kit, read, path } = await project(json([1]), undefined, { real: 'old' })
    chmodSync(path('real'), 0o660)
    symlinkSync('real', path('link.ndjson'))
    await kit('run api.yaml rows -o link.ndjson')
    expect(read('real')).toBe('1\n')
    expect(lstatSync(path('link.ndjson')).isSymbolicLink()).toBe(true)
    expect(statSync(path('real')).mode & 0o777).toBe(0o660)
  })

  it('writes to a named pipe without replacing it', async () => {
    const { kit, launch, path } = await project(json([1]))
    await launch('mkfifo', ['pipe']).ended()
    const reader = launch('cat', ['pipe']).ended()
    await kit('run api.yaml rows -f ndjson -o pipe')
    expect(statSync(path('pipe')).isFIFO()).toBe(true)
    expect((await reader).stdout).toBe('1\n')
  })

  it.each([
    ['missing/out.json', 9, 'Cannot write missing/out.json: no such file or directory'],
    ['new/', 9, 'not the name of a file'],
    ['.', 9, 'Cannot write .'],
    ['./api.yaml', 2, 'would replace the config'],
  ])('refuses %s before it sends anything', async (name, code, message) => {
    const { kit, requests } = await project(json([]))
    const stderr = expect.stringContaining(message)
    expect(await kit(`run api.yaml rows -o ${name}`)).toMatchObject({ code, stderr })
    expect(requests).toEqual([])
  })
})

describe('stdout', () => {
  it('has a page before the next one has been answered', async () => {
    const gate = deferred()
    const answer = pages([1], (req, res) => gate.promise.then(() => json([2])(req, res)))
    const { child } = (await project(answer, PAGED)).start('run api.yaml rows -f ndjson')
    expect(`${await once(child.stdout, 'data')}`).toBe('1\n')
    gate.resolve()
    expect(`${await once(child.stdout, 'data')}`).toBe('2\n')
  })

  it('fetches no faster than its reader reads, and loses nothing', async () => {
    const { start, requests } = await project(pages(...Array(20).fill(bigPage)), PAGED)
    const { ended } = start('run api.yaml rows -f ndjson')
    await vi.waitUntil(() => requests.length, 20_000)
    await sleep(500)
    expect(requests.length).toBeLessThan(4)
    expect((await ended()).stdout).toHaveLength(20 * '{"text":""}\n'.length + 20 * 500_000)
  })

  it('streams more NDJSON than its heap could hold', async () => {
    const page = json(JSON.stringify(Array(1000).fill({ text: 'x'.repeat(1000) })))
    const { kit, path } = await project(pages(...Array(100).fill(page)), PAGED)
    const env = { NODE_OPTIONS: '--max-old-space-size=48' }
    expect(await kit('run api.yaml rows -o out.ndjson', env)).toMatchObject({ code: 0 })
    expect(statSync(path('out.ndjson')).size).toBe(100 * 1000 * 1012)
  })

  it('ends quietly when its reader leaves', async () => {
    const { child, ended } = (await project(bigPage, PAGED)).start('run api.yaml rows -f ndjson')
    await once(child.stdout, 'data')
    child.stdout.destroy()
    expect(await ended()).toMatchObject({ code: 0, stderr: '' })
  })

  it('ends at Ctrl-C while its reader is stuck', async () => {
    const { child } = (await project(bigPage, PAGED)).start('run api.yaml rows -f ndjson')
    await once(child.stdout, 'readable')
    child.kill('SIGINT')
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT'])
  })

  it('leaves JSON unfinished when a later page fails', async () => {
    const { kit } = await project(pages([1], json({}, 500)), PAGED)
    expect(await kit('run api.yaml rows')).toMatchObject({ code: 6, stdout: '[\n  1' })
  })
})
