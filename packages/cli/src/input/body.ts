import { createReadStream } from 'node:fs'
import type { Config, RequestConfig, RunOverrides } from '@kit/config-loader'
import { CommandError, fileProblem } from '../exit'
import { toStrictJson } from './json'
import { decode } from './text'

const MAX_MIB = 64
const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*$/i

type Headers = Record<string, string | undefined>

async function readBytes(path: string, source: string): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length
      if (size > MAX_MIB * 2 ** 20) throw new Error(`it is over ${MAX_MIB} MiB`)
      chunks.push(chunk)
    }
  } catch (error) {
    throw new CommandError('usage', `Cannot read ${source}: ${fileProblem(error)}`)
  }
  return Buffer.concat(chunks)
}

/**
 * Reads `--body` for the request `name`. It is JSON, which a form takes as its fields, unless the
 * content type says otherwise: then it is sent byte for byte.
 */
export async function readBody(
  flag: string,
  headers: Headers,
  config: Config,
  name: string,
): Promise<Pick<RunOverrides, 'body' | 'headers'>> {
  const request = config.requests[name] as RequestConfig
  if (/^(GET|HEAD)$/.test(request.method))
    throw new CommandError('usage', `${name} is a ${request.method} request, which takes no --body`)
  const path = flag.startsWith('@') ? flag.slice(1) : undefined
  const source = path === '-' ? 'standard input' : (path ?? '--body')
  const content = path === undefined ? flag : await readBytes(path, source)

  const type = { ...config.headers, ...request.headers, ...headers }['content-type']
  const format = request.bodyFormat ?? config.bodyFormat
  const isForm = format
    ? format !== 'json'
    : FORM_TYPE.test(type?.replace(/; *charset.*/i, '') ?? '')
  if (!isForm && type && !JSON_TYPE.test(type)) return { body: content, headers }

  const text = typeof content === 'string' ? content : decode(content, source)
  if (!isForm) {
    const json = toStrictJson(text, source)
    return { body: json, headers: { ...headers, 'content-type': type ?? 'application/json' } }
  }
  // A form may also come ready-made, as `a=1&b=2`.
  if (format !== 'multipart' && /^[\w%.[\]-]+=/.test(text))
    return { body: new URLSearchParams(text.replace(/[\r\n]+$/, '')), headers }
  const fields = toStrictJson(text, source, true)
  if (!fields.startsWith('{'))
    throw new CommandError('usage', `${source} must be a JSON object, whose members fill the form`)
  return { body: JSON.parse(fields), headers }
}
