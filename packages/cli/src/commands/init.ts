import { writeFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { CommandError } from '../exit'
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

/** `kit init`: writes a starter config, and never over another file. */
export async function init(file: string): Promise<void> {
  const starter = STARTERS[extname(file).toLowerCase()]
  if (!starter) throw new CommandError('usage', 'The name must end in .yaml, .yml or .json')
  await writeFile(file, starter, { flag: 'wx' }).catch((error) => {
    throw writeError(file, error)
  })
  const name = escapeLine(file)
  await stdout.write(`Wrote ${name}. Set its baseUrl, then try: kit run ${name} users\n`)
}
