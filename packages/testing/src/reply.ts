import {
  checkCount,
  checkRange,
  hasBody,
  isReplayable,
  KitError,
  type KitRequest,
  openBody,
  readBody,
  rebuildResponse,
  release,
} from '@kit/core'
import { blobOf, canStream, headOf } from '@kit/core/plugin'
import { abortableStream, isGarbled, MAX_BODY_BYTES } from './body'
import type { MockCall } from './call'
import { wait } from './wait'

/** A response, described. */
interface ReplyInit {
  /** Default: `200`. */
  status?: number | undefined
  /** Default: `''`. */
  statusText?: string | undefined
  /** Default: only the body's content type. */
  headers?: RequestInit['headers'] | undefined
  /** Sent as JSON, in place of `body`. */
  json?: unknown
  /** A stream can be read only once, so return it from a function. Default: no body. */
  body?: RequestInit['body'] | undefined
  /** Milliseconds before the headers. `Infinity` never answers. Default: `0`. */
  delay?: number | undefined
}

type Answer = number | ReplyInit | Response | Error

/**
 * What a route answers: a status, a description such as `{ status: 201, json }`, a `Response`, an
 * `Error` to reject with, or a function of the call that gives one of these.
 */
export type MockReply = Answer | ((call: MockCall) => Answer | Promise<Answer>)

/** Makes the response to one call. */
export type Responder = (request: KitRequest, call: MockCall) => Promise<Response>

const FIELDS = ['status', 'statusText', 'headers', 'json', 'body', 'delay']

/** Checks a reply and readies it to answer any number of calls. */
export function compileReply(route: string, reply: MockReply): Responder {
  if (typeof reply === 'function') {
    return async (request, call) => {
      const answer = await reply(call)
      try {
        checkAnswer(route, answer)
      } catch (cause) {
        // As any other error, a client would take this mistake for a network failure and retry it.
        throw new KitError((cause as Error).message, request, { cause })
      }
      return respond(request, answer)
    }
  }
  checkAnswer(route, reply)
  if (isResponse(reply)) {
    let bytes: Promise<BodyInit> | undefined
    return async (request) => {
      bytes ??= readBody(request, reply, MAX_BODY_BYTES)
      return respond(request, rebuildResponse(reply, await bytes))
    }
  }
  if (!isReplayable(Object(reply).body)) {
    throw new TypeError(`Reply of "${route}" is a stream, so return it from a function`)
  }
  return (request) => respond(request, reply)
}

// Not instanceof, which misses node-fetch's responses and errors from outside a test's sandbox.
function isResponse(answer: Answer): answer is Response {
  return typeof Object(answer).arrayBuffer === 'function'
}

function isError(answer: Answer): answer is Error {
  return answer instanceof Error || typeof Object(answer).stack === 'string'
}

function describe(answer: number | ReplyInit): ReplyInit {
  return typeof answer === 'number' ? { status: answer } : answer
}

function checkAnswer(route: string, answer: Answer): void {
  const subject = `Reply of "${route}"`
  if (isError(answer)) return
  if (isResponse(answer)) {
    if (answer.bodyUsed) throw new TypeError(`${subject} is a Response that has been read`)
    checkCount(`${subject}: status`, answer.status, 200, 999)
    return
  }
  const init = describe(answer)
  if (typeof init !== 'object' || !init || Array.isArray(init)) {
    throw new TypeError(`${subject} must be a status, { json }, { body }, a Response or an Error`)
  }
  const unknown = Object.entries(init).find(
    ([field, value]) => value !== undefined && !FIELDS.includes(field),
  )?.[0]
  if (unknown) throw new TypeError(`${subject} has the unknown field "${unknown}": use { json }`)
  const { status = 200, delay = 0, json, body, headers } = init
  checkCount(`${subject}: status`, status, 200, 999)
  if (delay !== Infinity) checkRange(`${subject}: delay`, delay)
  if (json !== undefined && body != null) throw new TypeError(`${subject} has both json and body`)
  if (isGarbled(body))
    throw new TypeError(
      `${subject}: body must be text, bytes, a Blob or a form. For data, use json`,
    )
  if (json !== undefined && !isJson(json))
    throw new TypeError(`${subject}: json must be data that JSON.stringify keeps`)
  const garbled = headOf({ headers }).headers.find(([, value]) => /^\[object \w+]$/.test(value))
  if (garbled || Object.values(headers ?? {}).some((value) => typeof value === 'function'))
    throw new TypeError(`${subject}: each header must be a string`)
}

/** These would be sent as `{}` or as nothing, or would fail only once the call is made. */
function isJson(json: unknown): boolean {
  if (/^(Map|Promise|Set)$/.test(Object(json)[Symbol.toStringTag]) && !Object(json).toJSON)
    return false
  try {
    return JSON.stringify(json) !== undefined
  } catch {
    return false
  }
}

async function respond(request: KitRequest, answer: Answer): Promise<Response> {
  if (isError(answer)) throw answer
  if (isResponse(answer)) return deliver(request, answer)

  const { json, body = null, delay, ...given } = describe(answer)
  const { status, statusText, headers } = headOf(given)
  // Not `Response.json`, which the polyfills lack.
  if (json !== undefined && !headers.some(([name]) => name === 'content-type'))
    headers.push(['content-type', 'application/json'])
  const content = new Response(json === undefined ? body : JSON.stringify(json), { headers })
  try {
    if (delay) await wait(delay, request.signal)
  } catch (reason) {
    release(content)
    throw reason
  }
  return deliver(request, content, { status, statusText })
}

/** Gives `content` what a response from the network has: a URL, and a body that obeys abort. */
async function deliver(
  request: KitRequest,
  content: Response,
  { status, statusText }: Pick<Response, 'status' | 'statusText'> = content,
): Promise<Response> {
  const { headers, redirected } = content
  const url = content.url || request.url.replace(/#.*/s, '')
  const head = { status, statusText, headers, url, redirected }
  if (hasBody(request, head)) {
    const body = canStream(content)
      ? abortableStream(openBody(content), request.signal)
      : ((await blobOf(content)) ?? (await readBody(request, content, MAX_BODY_BYTES)))
    return rebuildResponse(head, body)
  }
  release(content)
  return rebuildResponse(head, null)
}
