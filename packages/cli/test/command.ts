import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { serve } from '#test'

export const BIN = fileURLToPath(new URL('../bin/kit.js', import.meta.url))
if (!existsSync(new URL('../dist/main.js', import.meta.url)))
  throw new Error('These tests run the built command. Run `pnpm build` first')

/** A folder with these files that lasts for the test, and ways to run the command in it. */
export function folder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'kit-cli-'))
  const path = (name) => join(cwd, name)
  const write = (name, content) => writeFileSync(path(name), content)
  for (const [name, content] of Object.entries(files)) write(name, content)
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }))

  /** `ended()` begins to read the output, so until then the pipes fill. */
  function launch(program, args, env) {
    const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...env } })
    onTestFinished(() => void child.kill('SIGKILL'))
    const closed = once(child, 'close')
    async function ended() {
      const read = async (stream) =>
        stream.destroyed ? '' : Buffer.concat(await stream.toArray()).toString()
      const [stdout, stderr, [code, signal]] = await Promise.all([
        read(child.stdout),
        read(child.stderr),
        closed,
      ])
      return { code, signal, stdout, stderr }
    }
    return { child, ended }
  }

  const split = (args) => (Array.isArray(args) ? args : args.split(' ').filter(Boolean))
  const start = (args, env) => launch(process.execPath, [BIN, ...split(args)], env)
  return {
    path,
    write,
    launch,
    start,
    kit: (args, env) => start(args, env).ended(),
    read: (name) => readFileSync(path(name), 'utf8'),
    names: () => readdirSync(cwd).sort(),
  }
}

/** A server, and a folder whose `api.yaml` points at it. The default has one request, `rows`. */
export async function project(answer, yaml = 'requests: { rows: { path: /rows } }', files = {}) {
  const server = await serve(answer)
  return { ...server, ...folder({ 'api.yaml': `baseUrl: ${server.url}\n${yaml}\n`, ...files }) }
}

/** Answers with this data, or with this text as JSON. */
export const json =
  (data, status = 200) =>
  (_req, res) => {
    res.writeHead(status, { 'content-type': 'application/json' })
    res.end(typeof data === 'string' ? data : JSON.stringify(data))
  }

export const PAGED = 'requests: { rows: { path: /rows, paginate: { by: page } } }'

const pageOf = (req) => Number(new URLSearchParams(req.url.split('?')[1]).get('page'))

/** Answers with these pages and then an empty one. A page may be an answer of its own. */
export const pages =
  (...list) =>
  (req, res) => {
    const page = list[pageOf(req) - 1] ?? []
    return (typeof page === 'function' ? page : json(page))(req, res)
  }
