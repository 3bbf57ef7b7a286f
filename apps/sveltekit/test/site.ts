import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { startShop } from 'demo/shop'

/** Starts a shop, and the production build in a process of its own. */
export async function startSite() {
  const shop = await startShop()
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const server = spawn(process.execPath, ['build'], {
    env: {
      ...process.env,
      HOST: '127.0.0.1',
      PORT: `${port}`,
      ORIGIN: url,
      PUBLIC_SHOP_URL: shop.url,
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  await Promise.race([once(server.stdout, 'data'), exited])
  if (server.exitCode !== null) throw new Error('The app did not start. Has it been built?')

  return {
    shop,
    url,
    /** A page as the server renders it for a visitor. */
    async render(path, visitor) {
      const headers = { cookie: visitor ? `session=${visitor}` : '' }
      const response = await fetch(url + path, { headers, redirect: 'manual' })
      const html = await response.text()
      return { status: response.status, html, output: outputOf(html) }
    },
    async close() {
      server.kill('SIGKILL')
      await Promise.all([exited, shop.close()])
    },
  }
}

export const outputOf = (html) => /<output>(.*?)<\/output>/s.exec(html)?.[1]

export const newVisitor = () => `v${randomUUID().slice(0, 8)}`

/** adapter-node has to be told its origin, and so its port, before it starts. */
async function freePort() {
  const probe = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}
