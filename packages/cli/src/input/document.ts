// `@kit/openapi` is imported only by the commands that read a document, so that no other needs it.
import type { GenerateOptions, Problem } from '@kit/openapi'
import { CommandError } from '../exit'
import { tell } from '../output/stderr'

const MAX_SHOWN = 20

/** The flags of a command that reads an OpenAPI document. */
export interface DocumentFlags {
  tag?: string[]
  name?: string[]
  allowRemote?: boolean
  root?: string
  verbose?: boolean
}

type OpenApi = typeof import('@kit/openapi')

/** Runs a generator of `@kit/openapi` with what the flags say, and shows its warnings. */
export async function fromDocument<Result extends { warnings: Problem[] }>(
  { tag, name, allowRemote, root, verbose }: DocumentFlags,
  generate: (openApi: OpenApi, options: GenerateOptions) => Promise<Result>,
): Promise<Result> {
  const openApi = await import('@kit/openapi').catch((error) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error
    throw new CommandError('other', 'This needs @kit/openapi. Install it beside @kit/cli')
  })
  const result = await generate(openApi, { tags: tag, names: name, allowRemote, root })
  const shown = verbose ? result.warnings : result.warnings.slice(0, MAX_SHOWN)
  for (const warning of shown) tell(`warning: ${openApi.formatProblem(warning)}`)
  const hidden = result.warnings.length - shown.length
  if (hidden) tell(`warning: and ${hidden} more, which --verbose shows`)
  return result
}
