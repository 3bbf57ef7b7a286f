import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, onTestFinished, vi } from 'vitest'
import { freePort } from '#test'

// Debian puts it on the PATH of root alone.
const NGINX = ['nginx', '/usr/sbin/nginx'].find((name) => !spawnSync(name, ['-v']).error)
if (!NGINX && process.env.CI) throw new Error('nginx must be installed when CI is set')
if (!NGINX) console.warn('Skipping the nginx tests: nginx is not installed')

/** `describe`, skipped where there is no nginx. */
export const withNginx = NGINX ? describe : describe.skip

/** Starts an nginx that serves a folder on loopback for the current test, with more `directives`. */
export async function startNginx(directives = '') {
  const port = await freePort()
  const dir = mkdtempSync(join(tmpdir(), 'kit-nginx-'))
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  writeFileSync(
    join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
      server { listen 127.0.0.1:${port}; root .; ${directives} }
    }`,
  )
  let child
  const nginx = {
    port,
    url: `http://127.0.0.1:${port}`,
    /** nginx makes its validators from a file's date, so each version is given its own. */
    write(name, bytes, date = new Date('2026-01-01')) {
      writeFileSync(join(dir, name), bytes)
      utimesSync(join(dir, name), date, date)
    },
    async start() {
      child = spawn(NGINX, ['-p', dir, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' })
      await vi.waitFor(() => fetch(nginx.url, { method: 'HEAD' }), { timeout: 20_000 })
    },
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit')
    },
  }
  onTestFinished(async () => {
    await nginx.kill()
    rmSync(dir, { recursive: true, force: true })
  })
  await nginx.start()
  return nginx
}

/** A TCP proxy that ends each of its first `cuts` connections after `bytes` from the server. */
export async function cutAfter(port, bytes, cuts) {
  const sockets = []
  const proxy = createServer((client) => {
    const upstream = connect(port, '127.0.0.1')
    let left = Infinity
    sockets.push(client, upstream)
    // Node's fetch may open a connection that it never uses, which must not use up a cut.
    client.once('data', () => {
      if (cuts-- > 0) left = bytes
    })
    client.on('error', () => {}).on('close', () => upstream.destroy())
    upstream.on('error', () => client.destroy())
    client.pipe(upstream).on('data', (chunk) => {
      if (left <= 0) return
      client.write(chunk.subarray(0, left))
      left -= chunk.length
      if (left <= 0) client.end()
    })
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    proxy.close()
  })
  return `http://127.0.0.1:${proxy.address().port}`
}
