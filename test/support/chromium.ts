import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

const executablePath = (
  process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : (process.env.PATH ?? '').split(delimiter).flatMap((dir) => NAMES.map((n) => join(dir, n)))
).find((path) => existsSync(path))

/** For `describe.skipIf`. Says why it skips, and throws instead when `CI` is set. */
export function chromiumIsMissing(): boolean {
  if (executablePath) return false
  const reason = 'Chromium was not found: put it on PATH, or set CHROMIUM to its path'
  if (process.env.CI) throw new Error(reason)
  console.warn(`Skipping the browser tests. ${reason}`)
  return true
}

/**
 * Starts a headless Chromium that reaches loopback only. The caller passes playwright-core's
 * `chromium`, so that only the apps that need it install it.
 */
export function launchChromium<Browser>(chromium: {
  launch(options: { executablePath: string; args: string[] }): Promise<Browser>
}): Promise<Browser> {
  if (!executablePath) throw new Error('Chromium was not found: check chromiumIsMissing() first')
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  })
}
