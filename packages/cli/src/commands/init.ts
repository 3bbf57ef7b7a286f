import { writeFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { CommandError } from '../exit'
import { type DocumentFlags, fromDocument } from '../input/document'
import { escapeLine } from '../output/escape'
import { stdout, writeError } from '../output/sink'

const YAML = `version: 1
baseUrl: https://api.example.com
headers: { Accept: application/json }
timeout: 10s
retry: { retries: 2 }

# Variables come from the environment, or from a .env file beside this one.
# auth: { type: bearer, token: "\${env.API_TOKEN}" }

requests:
  users:
    description: The active users
    path: /users
    transform:
      - filter: { field: active, op: eq, value: true }
      - pick: [id, name]
`

const JSON_TEXT = `{
  "version": 1,
  "baseUrl": "https://api.example.com",
  "headers": { "Accept": "application/json" },
  "timeout": "10s",
  "retry": { "retries": 2 },
  "requests": {
    "users": {
      "description": "The active users",
      "path": "/users",
      "transform": [
        { "filter": { "field": "active", "op": "eq", "value": true } },
        { "pick": ["id", "name"] }
      ]
    }
  }
}
`

const STARTERS: Record<string, string> = { '.yaml': YAML, '.yml': YAML, '.json': JSON_TEXT }

interface InitFlags extends DocumentFlags {
  from?: string
}

/** `kit init`: writes a starter config, or one for an OpenAPI document, and never over another file. */
export async function init(file: string, { from, ...flags }: InitFlags): Promise<void> {
  const starter = STARTERS[extname(file).toLowerCase()]
  if (!starter) throw new CommandError('usage', 'The name must end in .yaml, .yml or .json')
  const name = escapeLine(file)
  if (from === undefined) {
    if (Object.keys(flags).length) throw new CommandError('usage', 'These flags need --from')
    await create(file, starter)
    return stdout.write(`Wrote ${name}. Set its baseUrl, then try: kit run ${name} users\n`)
  }

  const { text, variables } = await fromDocument(flags, ({ generateConfig }, options) =>
    generateConfig(from, { ...options, format: starter === YAML ? 'yaml' : 'json' }),
  )
  await create(file, text)
  const first = variables.length ? `Set ${variables.join(', ')}, then try` : 'Try'
  await stdout.write(
    `Wrote ${name}. ${first}: kit list ${name}\nName the requests to run, since kit run with no name sends them all, writes too.\n`,
  )
}

async function create(file: string, text: string): Promise<void> {
  await writeFile(file, text, { flag: 'wx' }).catch((error) => {
    throw writeError(file, error)
  })
}
