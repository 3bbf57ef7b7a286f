import { createRunner, formatIssue, type RunnerOptions } from '@kit/config-loader'
import { tell } from '../output/stderr'

/** The flags that say how a config is loaded. */
export interface ConfigFlags {
  dotenv?: string[]
  overlay?: string[]
}

/** Loads and checks a config, and shows its warnings. */
export function openConfig(
  file: string,
  flags: ConfigFlags,
  sending?: Pick<RunnerOptions, 'client' | 'wrapFetch'>,
): ReturnType<typeof createRunner> {
  const { dotenv: envFiles, overlay: overlays } = flags
  const runner = createRunner({ config: file, envFiles, overlays, ...sending, bigint: true })
  for (const warning of runner.warnings) tell(`warning: ${formatIssue(warning)}`)
  return runner
}
