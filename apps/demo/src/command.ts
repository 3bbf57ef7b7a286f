import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { type Shop, startShop } from './shop'

/** The command's arguments. */
export const COMMAND = ['run', 'shop.yaml', 'teapots', '--format', 'table']

/** A seed that deals these pages both a 503 and a reset, and no fault that takes seconds. */
const SEED = 11

/** What the command printed, and what the shop saw of it. */
export type CommandResult = { output: string } & Pick<Shop, 'requests' | 'faults'>

/** Runs the built `kit` command in a process of its own, against a shop that fails often. */
export async function runCommand(): Promise<CommandResult> {
  const cli = dirname(createRequire(import.meta.url).resolve('@kit/cli/package.json'))
  const shop = await startShop({ faultRate: 0.4, seed: SEED, needsToken: true })
  try {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [join(cli, 'bin/kit.js'), ...COMMAND],
      {
        cwd: new URL('..', import.meta.url),
        env: { ...process.env, SHOP_URL: shop.url, SHOP_TOKEN: shop.issueToken() },
      },
    )
    return { output: stdout, requests: shop.requests, faults: shop.faults }
  } finally {
    await shop.close()
  }
}
