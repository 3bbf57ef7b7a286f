import { createClient, type Plugin } from '@kit/core'
import type { AuthConfig } from '../config/types'
import { fetchPages } from './pages'
import { authPlugin } from './plugins'
import { HIDDEN, type Redactor } from './redact'
import { createSend, type Target } from './send'
import type { RequestPreview, RunOverrides } from './types'

/**
 * Builds the request as a run does, on a client that ends short of the network. The user's client
 * is left out: its plugins might fetch a token, and its hooks would report a call that never was.
 */
export async function previewRequest(
  target: Target,
  overrides: RunOverrides,
  redactor: Redactor,
): Promise<RequestPreview> {
  const { config, def } = target
  const { auth = config.auth, paginate = config.paginate } = def
  let preview: RequestPreview | undefined
  const recorder: Plugin = {
    name: 'preview',
    order: Infinity,
    wrap:
      () =>
      async ({ method, url, headers, body }) => {
        preview = {
          method,
          url: redactor.text(url),
          headers: redactor.headers(headers),
          body: describeBody(body, redactor),
        }
        return new Response(null, { status: 204 })
      },
  }
  const client = createClient({ plugins: auth ? [recorder, standIn(auth)] : [recorder] })
  const send = createSend({ ...target, client }, overrides)
  await (paginate ? fetchPages(send, paginate).next() : send())
  return preview as RequestPreview
}

/** Auth that puts credentials in the same place, for the same origins, and asks no server. */
function standIn(auth: AuthConfig): Plugin {
  return authPlugin(auth.type === 'oauth2' ? { ...auth, type: 'bearer', token: HIDDEN } : auth)
}

function describeBody(body: BodyInit | null | undefined, redactor: Redactor): string | undefined {
  if (body == null) return
  if (typeof body === 'string' || body instanceof URLSearchParams) return redactor.text(`${body}`)
  if (!(body instanceof FormData)) return '(binary)'
  const lines: string[] = []
  body.forEach((value, name) => {
    const shown = typeof value === 'string' ? value : `(file of ${value.size} bytes)`
    lines.push(`${redactor.text(name)}=${redactor.field(name, shown)}`)
  })
  return lines.join('\n')
}
