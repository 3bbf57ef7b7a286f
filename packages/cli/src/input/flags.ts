import { CommandError } from '../exit'

// These messages never repeat a flag's value, which may be a secret.

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const HEADER_VALUE = /^[\t -~\u0080-\u00ff]*$/

function split(flag: string, text: string, separator: string): [string, string] {
  const at = text.indexOf(separator)
  if (at < 1) throw new CommandError('usage', `${flag} must look like name${separator}value`)
  return [text.slice(0, at), text.slice(at + 1)]
}

/** Reads `name=value` texts. A name that comes again makes a list. */
export function readParams(texts: string[] = []): Record<string, string | string[]> {
  const params = new Map<string, string | string[]>()
  for (const text of texts) {
    const [name, value] = split('--param', text, '=')
    const earlier = params.get(name)
    params.set(name, earlier === undefined ? value : [earlier, value].flat())
  }
  return Object.fromEntries(params)
}

/** Reads `name=value` texts. The last of a name wins. */
export function readPathParams(texts: string[] = []): Record<string, string> {
  return Object.fromEntries(texts.map((text) => split('--path-param', text, '=')))
}

/** Reads `name: value` texts. The last of a name wins, and one with no value removes the header. */
export function readHeaders(texts: string[] = []): Record<string, string | undefined> {
  return Object.fromEntries(
    texts.map((text) => {
      const [name, value] = split('--header', text, ':').map((part) => part.trim())
      if (!name || !HEADER_NAME.test(name))
        throw new CommandError('usage', '--header must look like name:value')
      if (value && !HEADER_VALUE.test(value))
        throw new CommandError('usage', `--header ${name} has a character that HTTP does not allow`)
      return [name.toLowerCase(), value || undefined]
    }),
  )
}
