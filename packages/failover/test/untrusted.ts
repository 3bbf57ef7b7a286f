import { once } from 'node:events'
import { createServer } from 'node:https'
import { onTestFinished } from 'vitest'
import { createAuthority } from '#test'

/** The URL of a server whose certificate nobody trusts. */
export async function untrusted() {
  const server = createServer(createAuthority().issue())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return `https://127.0.0.1:${server.address().port}`
}
