import type { Runner } from '@kit/config-loader'
import { type Client, createClient, type FetchHandler, HttpError, isCredential } from '@kit/core'
import { toJson } from '../formats/values'
import { tell } from './stderr'

const MAX_REPLY_CHARACTERS = 2000
/** A shorter value would match ordinary text. */
const MIN_SECRET_LENGTH = 4

/** Tells what a runner does on the wire. */
export interface Trace {
  /** The options to make the runner with. */
  sending: { client: Client; wrapFetch(send: FetchHandler): FetchHandler }
  /** Shows what the server said, if `error` is its refusal. */
  explain(error: unknown): void
}

/** A line for each header. */
export function headerLines(headers: Record<string, string>, prefix = ''): string[] {
  return Object.entries(headers).map(([name, value]) => `${prefix}${name}: ${value}`)
}

/** Makes the client of `--verbose`. The runner, which knows the secrets, is made from the client. */
export function createTrace(getRunner: () => Runner): Trace {
  // A reply may echo a credential that the config never held: a fetched token, or a flag's value.
  const credentials = new Map<string, string>()
  const hide = (text: string): string =>
    [...credentials.values()].reduce(
      (rest, secret) => rest.replaceAll(secret, '***'),
      getRunner().redact(text),
    )
  const show = (...lines: string[]): void => tell(...lines.map(hide))

  function remember(sent: Iterable<[string, string]>): void {
    for (const [name, value] of sent) {
      const secret = value.replace(/^\w+ +/, '')
      if (isCredential(name) && secret.length >= MIN_SECRET_LENGTH) credentials.set(name, secret)
    }
  }

  // The handler is below every plugin, so it sees each attempt as it is sent.
  async function sendTraced(send: FetchHandler, url: string, init: RequestInit): Promise<Response> {
    const target = `${init.method ?? 'GET'} ${url}`
    const headers = new Headers(init.headers)
    remember([...headers, ...new URL(url).searchParams])
    show(`> ${target}`, ...headerLines(getRunner().redact(headers), '>   '))
    const start = performance.now()
    const response = await send(url, init)
    const ms = Math.round(performance.now() - start)
    const received = headerLines(getRunner().redact(response.headers), '<   ')
    show(`< ${response.status} ${target} (${ms} ms)`, ...received)
    return response
  }

  const client = createClient({
    hooks: {
      onRetry(_request, { attempt, delay, response, error }) {
        const outcome = response ? `HTTP ${response.status}` : Object(error).message
        show(`* Attempt ${attempt} failed (${outcome}). Retrying in ${Math.round(delay)} ms`)
      },
    },
  })

  function explain(error: unknown): void {
    if (!(error instanceof HttpError) || error.data === undefined) return
    const { data } = error
    if (data instanceof Blob || data instanceof ArrayBuffer) return
    // Hidden first, because a secret that is cut short would no longer be recognised.
    tell(`< ${hide(typeof data === 'string' ? data : toJson(data)).slice(0, MAX_REPLY_CHARACTERS)}`)
  }

  const wrapFetch =
    (send: FetchHandler): FetchHandler =>
    (url, init) =>
      sendTraced(send, url, init)
  return { sending: { client, wrapFetch }, explain }
}
