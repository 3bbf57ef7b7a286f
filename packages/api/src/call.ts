import {
  type Client,
  checkRange,
  HttpError,
  KitError,
  type KitRequest,
  type Plugin,
} from '@kit/core'
import { buildRequest, replacement } from './build'
import { toHeaderPairs } from './headers'
import { mergePairs } from './params'
import { isOk, parseReply } from './parse'
import { checkChoices, makePlan, ownsPath, type Plan } from './plan'
import { brokenReplyOf, reader } from './read-ahead'
import { type ApiError, type ApiResult, type Success, toResult } from './result'
import { validate } from './schema'
import type { Level, ReadContext } from './settings'

type Build = (draft: KitRequest) => Promise<KitRequest>

/** A client that lets a call finish its own request. */
export type Sender = Client<{ api?: Build; apiReader?: number | false }>

/** The first hook of all, so that the client's own see the request as it will be sent. */
const builder: Plugin<{ api?: Build }> = {
  name: 'api',
  order: -1,
  hooks: { transformRequest: (draft) => (draft.options.api as Build)(draft) },
}

/** The client with the two plugins that every call of an API needs. */
export function senderOf(client: Client): Sender {
  return client.extend({ plugins: [builder, reader] })
}

/** One call, under the settings that it shares with others and its `own`. */
export async function call(sender: Sender, shared: Level[], own: Level = {}): Promise<ApiResult> {
  const plan = makePlan([...shared, own])
  const { maxBytes = 2 ** 26, jsonFormat, parse } = plan.settings
  checkRange('maxBytes', maxBytes, 0, Infinity)
  checkChoices(plan.settings)
  // An endpoint may leave its path out. A URL that is `undefined` is a mistake, which the client refuses.
  const { path = 'path' in (shared.at(-1) as Level) ? undefined : '' } = plan.settings
  // The client knows how headers and hooks merge, and which origin the headers belong to.
  let ownHeaders = plan.settings['~operation']?.headers(own.headers) ?? own.headers
  for (const level of shared) {
    const { headers, hooks } = level
    if (headers || hooks) sender = sender.extend({ headers, hooks })
    if (headers && ownsPath(level, own))
      ownHeaders = mergePairs(toHeaderPairs(headers), toHeaderPairs(ownHeaders))
  }

  let request: KitRequest | undefined
  let response: Response | undefined
  try {
    response = await sender(
      path as string,
      Object.assign(plan.init, {
        headers: ownHeaders,
        hooks: own.hooks,
        throwOnHttpError: false,
        apiReader: typeof parse !== 'function' && maxBytes,
        api: async (draft: KitRequest) => {
          request = await buildRequest(draft, plan, shared, own)
          return request
        },
      }),
    )
    const context = { request: request as KitRequest, maxBytes, jsonFormat }
    if (!isOk(response)) throw await toHttpError(response, context, plan)
    return await succeed(response, context, plan)
  } catch (error) {
    return fail(request, response ?? brokenReplyOf(request, error), plan, error as ApiError)
  }
}

async function succeed(
  response: Response,
  context: ReadContext,
  { settings, schemas }: Plan,
): Promise<ApiResult> {
  const { request } = context
  const { parse, defaultResponse } = settings
  let data = await (typeof parse === 'function'
    ? parse(response, context)
    : parseReply(response, context, parse))
  if (settings.flattenResponse && `${Object.keys(data ?? {})}` === 'data') data = Object(data).data

  const usesDefault = data === undefined && defaultResponse !== undefined
  let result = toResult(
    request,
    response,
    usesDefault ? defaultResponse : (data ?? null),
  ) as Success<unknown>
  for (const hook of settings.onResponse)
    result = replacement(await hook(result), 'cancelled') ?? result
  if (schemas.response && !usesDefault) {
    result.data = await validate(request, 'response', schemas.response, result.data)
  }
  return result
}

/** The status is the news, so a body that cannot be read or validated is only the `cause`. */
async function toHttpError(
  response: Response,
  context: ReadContext,
  { errors }: Plan,
): Promise<unknown> {
  const { request } = context
  const { status } = response
  const schema =
    errors[status] ?? errors[`${Math.trunc(status / 100)}XX` as '4XX'] ?? errors.default
  try {
    const body = (await parseReply(response, context)) ?? null
    const data = schema ? await validate(request, 'error', schema, body) : body
    return new HttpError(request, response, { data })
  } catch (cause) {
    const isCancelled = !(cause instanceof KitError) || cause.cancelled
    return isCancelled ? cause : new HttpError(request, response, { data: null, cause })
  }
}

async function fail(
  request: KitRequest | undefined,
  response: Response | undefined,
  { settings, init }: Plan,
  error: ApiError,
): Promise<ApiResult> {
  const { strategy = 'reject', defaultResponse = null, logger } = settings
  const isSuperseded = error instanceof KitError && !!error.cancelled
  const cancelled = isSuperseded || error?.name === 'AbortError' || !!init.signal?.aborted
  // Anything else is a mistake in the program or a framework's redirect, and must not be hidden.
  if (!cancelled && !(error instanceof KitError)) throw error

  logger?.[cancelled ? 'warn' : 'error']?.(error)
  if (isSuperseded && !settings.rejectCancelled)
    return toResult(request, response, defaultResponse, null, true)
  for (const hook of settings.onError) await hook(error)
  if (strategy === 'reject') throw error
  if (strategy === 'silent') return new Promise(() => {})
  return toResult(
    request,
    response,
    strategy === 'softFail' ? null : defaultResponse,
    error,
    cancelled,
  )
}
