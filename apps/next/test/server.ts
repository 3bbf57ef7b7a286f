import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'

/** Builds the app in `cwd` for production and serves it, with the Next that the app depends on. */
export async function startNext(cwd, shopUrl) {
  const next = createRequire(join(cwd, 'package.json')).resolve('next/dist/bin/next')
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    NEXT_PUBLIC_SHOP_URL: shopUrl,
  } as const
  // Next's data cache outlives a build, and an earlier shop may have had the same port.
  rmSync(`${cwd}/.next`, { recursive: true, force: true })
  await promisify(execFile)(process.execPath, [next, 'build'], { cwd, env })
  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd,
    env,
  })
  return {
    url: await addressOf(server),
    async stop() {
      if (server.kill('SIGKILL')) await once(server, 'exit')
    },
  }
}

/** The text of each `<output>` in a page, by its id. */
export function outputsOf(html) {
  const matches = [...html.matchAll(/<output id="(\w+)">(.*?)<\/output>/g)]
  return Object.fromEntries(matches.map(([, id, text]) => [id, text]))
}

function addressOf(server) {
  return new Promise<string>((resolve, reject) => {
    let output = ''
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const [, url] = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(output) ?? []
        if (url) resolve(url)
      })
    }
    server.on('exit', () => reject(new Error(`next start ended:\n${output}`)))
  })
}
