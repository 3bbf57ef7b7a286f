import { ConfigError } from '@kit/config-loader'
import { type ConfigFlags, openConfig } from '../input/config'
import { escapeLine } from '../output/escape'
import { fail } from '../output/failure'
import { stdout } from '../output/sink'

/** `kit validate`: reports every fault in every file. */
export async function validate(files: string[], flags: ConfigFlags): Promise<void> {
  for (const file of files) {
    try {
      const count = Object.keys(openConfig(file, flags).getConfig().requests).length
      await stdout.write(
        `${escapeLine(file)} is valid: ${count} request${count === 1 ? '' : 's'}\n`,
      )
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      fail(error)
    }
  }
}
