import { type KitRequest, originOf } from '@kit/core'
import { normalizeRequest } from '@kit/core/plugin'
import { encodeBody } from './body'
import { toHeaderPairs } from './headers'
import { addQuery, mergePairs, toPairs } from './params'
import { fillPath } from './path'
import { ownsPath, type Plan } from './plan'
import { isSchema, validate } from './schema'
import type { Level, SteeringParser } from './settings'

/** Completes the request that the client has begun: its path, query, body and `accept`. */
export async function buildRequest(
  draft: KitRequest,
  { settings, schemas }: Plan,
  shared: Level[],
  own: Level,
): Promise<KitRequest> {
  let params: unknown = own.params
  if (schemas.params) params = await validate(draft, 'params', schemas.params, params ?? {})
  let body: unknown
  if (takesBody(draft, shared.at(-1) as Level, own))
    body = schemas.body ? await validate(draft, 'body', schemas.body, settings.body) : settings.body
  // Only a `Request` in place of the URL gives the draft a body.
  if (Object(settings.path).url) body ??= draft.body

  // Like the API's headers, its parameters may hold a key and belong to its origin.
  const isForeign = (): boolean =>
    !!draft.baseUrl && originOf(draft.url) !== originOf(draft.baseUrl)
  const inherited = shared
    .filter((level) => level.params && !isSchema(level.params))
    .filter((level) => ownsPath(level, own) || !isForeign())
  const pairs = [...inherited.map((level) => level.params), params].map(toPairs).reduce(mergePairs)
  const dialect = settings['~operation']
  const filled = dialect?.complete(draft, settings)
  const url = addQuery(filled?.url ?? fillPath(draft, settings.pathParams), pairs, settings)

  const parser = settings.parse as SteeringParser | undefined
  const accept = dialect?.accept(parser) ?? parser?.accept ?? 'application/json, text/plain, */*'
  const headers = { accept, ...(filled ?? draft).headers }
  const hasType = toHeaderPairs(own.headers).some(
    ([name, value]) => name === 'content-type' && value,
  )
  const choice = { hasType, hasFormat: !!own.bodyFormat }
  let request: KitRequest = {
    ...(filled ?? draft),
    url: `${settings.rewriteUrl?.(url) ?? url}`,
    headers,
    body: await (dialect?.body ?? encodeBody)(
      body,
      { headers, signal: draft.signal },
      settings,
      choice,
    ),
    // The option that led here is unique to this call, and would keep `dedupe` from sharing it.
    options: { ...draft.options, api: undefined },
  }
  for (const hook of parser?.around?.(settings.onRequest) ?? settings.onRequest) {
    const { signal } = request
    request = normalizeRequest(replacement(await hook(request), 'url') ?? request, signal)
  }
  return request
}

/**
 * A read inherits no body that was meant for writes. One that was given together with the method
 * stays, so that fetch refuses it and it is not dropped unseen.
 */
function takesBody({ method }: KitRequest, endpoint: Level, own: Level): boolean {
  if (method !== 'GET' && method !== 'HEAD') return true
  return own.body !== undefined || (endpoint.body !== undefined && !own.method)
}

/** What a hook returned, if it is a changed copy and not the stray value of a one-line arrow. */
export function replacement<T>(returned: unknown, key: string): T | undefined {
  return key in Object(returned) ? (returned as T) : undefined
}
