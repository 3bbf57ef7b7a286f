import { type ApiResult, createApi, type PageOptions } from '@kit/api'
import { type Client, type KitRequest, withDefaults } from '@kit/core'
import type { PollRound } from '@kit/poll'
import type { Config, RequestConfig } from '../config/types'
import { type Decoding, decode } from './decode'
import { headerPairs } from './headers'
import { parseExactJson, stringifyExactJson } from './json'
import { tester } from './lookup'
import type { RunOverrides } from './types'

/** A successful reply with its decoded data. */
export type Reply = Extract<ApiResult, { error: null; cancelled: false }>

/** Sends one request of a config, or one page of it. */
export type Send = (page?: PageOptions) => Promise<Reply>

/** One request of a config, and what sends it. */
export interface Target {
  config: Config
  def: RequestConfig
  client: Client
  bigint: boolean
}

/** The name of the runner's own plugin, and so of its call option. */
export const RUNNER = 'configRunner'

const FORM_TYPE = /urlencoded|multipart/i
const ACCEPT: Record<string, string> = { csv: 'text/csv, */*', ndjson: 'application/x-ndjson, */*' }

/** Lays the overrides over the request, and the request over the top of the config. */
export function createSend({ config, def, client, bigint }: Target, overrides: RunOverrides): Send {
  const { baseUrl, parse, poll, arrayFormat, bodyFormat, credentials } = { ...config, ...def }
  const { path = def.path, method = def.method, signal } = overrides
  const accept = ACCEPT[parse ?? '']
  const headers = { ...(accept && { accept }), ...config.headers, ...def.headers }
  const decoding = { parse, bigint }
  // Polling repeats a write, so that takes a `poll` on the request itself.
  const isPolled = def.poll || /^(GET|HEAD|OPTIONS)$/i.test(method)
  const isDone = isPolled && poll && tester(poll.until)

  // The call gives the path, so what the API and its endpoint hold stays with the origin of `baseUrl`.
  const api = createApi({ client, baseUrl, headers, params: withoutNulls(config.params) })
  api.endpoints.target = { path: '', params: withoutNulls(def.params) }

  const ownHeaders = headerPairs(overrides.headers)
  const type = Object.fromEntries([...Object.entries(headers), ...ownHeaders])['content-type']
  const becomesRead = overrides.method !== undefined && /^(GET|HEAD)$/i.test(method)
  const { body = becomesRead ? undefined : def.body } = overrides

  const settings = {
    path,
    method,
    body,
    // Named even when it is the default, so that a lone number or boolean goes as JSON too.
    bodyFormat: bodyFormat ?? (FORM_TYPE.test(type ?? '') ? undefined : 'json'),
    // A long integer in a config is a `bigint`, whatever is asked of replies.
    jsonFormat: { parse: bigint ? parseExactJson : JSON.parse, stringify: stringifyExactJson },
    arrayFormat,
    headers: ownHeaders,
    pathParams: withDefaults<object>(
      { ...config.pathParams, ...def.pathParams },
      overrides.pathParams,
    ),
    // A request's parameters were written for its own path, wherever that leads.
    params: withoutNulls({ ...(path === def.path && def.params), ...overrides.params }),
    parse: parse === 'stream' ? (response: Response) => response.body : ('arrayBuffer' as const),
    ...(credentials && { credentials }),
    ...(signal && { signal }),
  }
  // `dedupe` compares call options, so this keeps it from joining requests of unlike patience.
  const policy = { [RUNNER]: [def.timeout, def.retry, def.circuitBreaker, def.rateLimit] }

  return async function send(page) {
    let sent: KitRequest
    const onRequest = (request: KitRequest): void => {
      sent = request
    }
    const polling = isDone && {
      poll: { until: (round: PollRound) => endsPolling(sent, round, decoding, isDone) },
    }
    const own: object = { ...settings, ...policy, ...polling, ...page, onRequest }
    const reply = (await api.request('target', own)) as Reply
    if (parse !== 'stream')
      reply.data = decode(reply.request, reply.response, reply.data as ArrayBuffer, decoding)
    return reply
  }
}

/** A failed round ends the polling too, and is reported as it is. Trying again is for `retry`. */
async function endsPolling(
  request: KitRequest,
  { response }: PollRound,
  decoding: Decoding,
  isDone: (data: unknown) => boolean,
): Promise<boolean> {
  return !response?.ok || isDone(decode(request, response, await response.arrayBuffer(), decoding))
}

/** As in fraft, a parameter that is `null` is left out. */
function withoutNulls(params: Record<string, unknown> = {}): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [name, value ?? undefined]),
  )
}
