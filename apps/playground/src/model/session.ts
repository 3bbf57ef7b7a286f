import {
  ConfigError,
  type ConfigIssue,
  createRunner,
  type Runner,
} from '@kit/config-loader/browser'
import { createClient, type FetchHandler } from '@kit/core'
import { confine, listOrigins } from './destinations'
import { checkLength } from './limits'
import { createRecorder, type Recording } from './recorder'

/** What the user has typed. */
export interface Draft {
  config: string
  variables: ReadonlyMap<string, string>
  /** Replaces the config's `baseUrl`, unless it is empty. */
  baseUrl: string
}

/** A fault or a warning in the config. */
export interface Problem extends ConfigIssue {
  severity: 'error' | 'warning'
}

/** A checked draft. Its cache and circuits last as long as it does. */
export interface Session {
  /** Missing if the config has a fault. */
  runner?: Runner
  problems: Problem[]
  /** The variables that the config asks for. */
  variables: string[]
  origins: string[]
}

/** Checks a draft and gives what runs it. Nothing is sent. */
export function openSession(draft: Draft, shop: FetchHandler, recording: Recording): Session {
  const session: Session = { problems: [], variables: [], origins: [] }
  // The loader knows which variables count: not those in a comment or a description.
  const env = new Proxy(
    {},
    {
      get(_target, name: string): string | undefined {
        if (!session.variables.includes(name)) session.variables.push(name)
        return draft.variables.get(name)
      },
    },
  )
  const client = createClient({
    fetchHandler: confine(() => session.origins, shop),
    plugins: createRecorder(recording, (text) => session.runner?.redact(text) ?? ''),
  })
  try {
    checkLength(draft.config)
    const overlays = draft.baseUrl ? [{ baseUrl: draft.baseUrl }] : []
    const runner = createRunner({ config: draft.config, env, overlays, client })
    session.origins = listOrigins(runner.getConfig())
    session.problems = runner.warnings.map((issue) => ({ ...issue, severity: 'warning' }))
    session.runner = runner
  } catch (error) {
    const issues =
      error instanceof ConfigError
        ? error.issues
        : [{ path: [], message: (error as Error).message }]
    session.problems = issues.map((issue) => ({ ...issue, severity: 'error' }))
  }
  return session
}

/** The `:name` placeholders of a request's path, each with the config's value for it, if it has one. */
export function pathParamsOf(runner: Runner, name: string): Map<string, string> {
  const config = runner.getConfig()
  const { path = '', pathParams } = config.requests[name] ?? {}
  const defaults = new Map(Object.entries({ ...config.pathParams, ...pathParams }))
  const found = path.replace(/[?#].*/s, '').matchAll(/(^|\/)?:([A-Za-z_]\w*)/g)
  // Inside a segment, only a name that has a value is a placeholder.
  const names = [...found].flatMap(([, start, key = '']) =>
    start !== undefined || defaults.has(key) ? [key] : [],
  )
  return new Map(names.map((key) => [key, runner.redact(defaults.get(key) ?? '')]))
}
