import { type KitRequest, originOf } from '@kit/core'
import { normalizeRequest } from '@kit/core/plugin'
import { encodeBody } from './body'
import { addQuery, mergeParams } from './params'
import { fillPath } from './path'
import type { Plan } from './plan'
import { isSchema, validate } from './schema'
import type { Level, Parser } from './settings'

/** Completes the request that the client has begun: its path, query, body and `accept`. */
export async function buildRequest(
  draft: KitRequest,
  { settings, schemas }: Plan,
  shared: Level[],
  { params }: Level,
): Promise<KitRequest> {
  let { body } = settings
  if (schemas.params)
    params = (await validate(draft, 'params', schemas.params, params ?? {})) as object
  if (schemas.body) body = await validate(draft, 'body', schemas.body, body)

  let inherited = shared.map((level) => level.params).filter((given) => given && !isSchema(given))
  // Like the API's headers, its parameters may hold a key and belong to its origin.
  if (inherited.length && draft.baseUrl && originOf(draft.url) !== originOf(draft.baseUrl))
    inherited = []
  const pairs = ([...inherited, params] as object[]).reduce(mergeParams, [])
  const url = addQuery(fillPath(draft, settings.pathParams), pairs, settings)

  const accept = (settings.parse as Parser)?.accept ?? 'application/json, text/plain, */*'
  const headers = { accept, ...draft.headers }
  let request: KitRequest = {
    ...draft,
    url: (settings.rewriteUrl?.(url) ?? url) as string,
    headers,
    body: encodeBody(body, headers, settings),
    // The option that led here is unique to this call, and would keep `dedupe` from sharing it.
    options: { ...draft.options, api: undefined },
  }
  for (const hook of settings.onRequest) {
    const { signal } = request
    request = normalizeRequest(replacement(await hook(request), 'url') ?? request, signal)
  }
  return request
}

/** What a hook returned, if it is a changed copy and not the stray value of a one-line arrow. */
export function replacement<T>(returned: unknown, key: string): T | undefined {
  return key in Object(returned) ? (returned as T) : undefined
}
