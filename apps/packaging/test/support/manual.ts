import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from './workspace'

/** The first shell block under a heading of the manual, pointed at a real clone. */
export function documented(page, heading, clone) {
  const sections = readFileSync(join(checkout, page), 'utf8').split(/^#+ /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`))
  const commands = section?.match(/^```sh\n(.*?)^```$/ms)?.[1]
  if (!commands) throw new Error(`${page} has no shell block under "${heading}"`)
  return commands.replaceAll('/path/to/kit', clone)
}
