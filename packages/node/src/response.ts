// A real `Response` over a real stream, so that a runtime can read it. Streams are slow, so `json()`
// and `text()` take the chunks directly while the stream is untouched.

import { ignore } from './errors'
import type { Reply } from './exchange'
import type { IncomingBody } from './incoming-body'
import { toText } from './text'

/** What the constructor of `Response` cannot set, or refuses to. */
interface Facts {
  url: string
  redirected: boolean
  type: ResponseType
  status: number
  statusText: string
}

const PLAIN_STATUS_TEXT = /^[\t -~]*$/

/** Frees the connection of a body whose stream nobody holds any more. */
const abandoned: FinalizationRegistry<IncomingBody> = /* @__PURE__ */ new FinalizationRegistry(
  (body) => body.isTaken || body.cancel(),
)

export function createResponse(
  reply: Reply,
  url: string,
  redirected: boolean,
  type: ResponseType,
): Response {
  const { status, statusText, headers, body } = reply
  if (!isLinked) linkToResponse()
  const response = new NodeResponse(body, { url, redirected, type, status, statusText })
  const own = response.headers
  for (let index = 0; index < headers.length; index += 2)
    own.append(headers[index] as string, headers[index + 1] as string)
  return response
}

/**
 * Stands in for `Response` until the first one is made. To look at the global loads Node's fetch, which
 * installs its global dispatcher, and an import must change nothing.
 */
const LateResponse = class {} as unknown as typeof Response
let isLinked = false

function linkToResponse(): void {
  Object.setPrototypeOf(NodeResponse, Response)
  Object.setPrototypeOf(NodeResponse.prototype, Response.prototype)
  isLinked = true
}

class NodeResponse extends LateResponse {
  readonly #facts: Facts
  readonly #body: IncomingBody | undefined
  readonly #stream: ReadableStream | null
  #isStreamHandedOut = false

  constructor(body: IncomingBody | undefined, facts: Facts) {
    const stream = body ? streamOf(body) : null
    const { status, statusText } = facts
    // The constructor refuses heads that servers do send, such as the status 999.
    const isPlain = status < 600 && PLAIN_STATUS_TEXT.test(statusText)
    super(stream, { status: Math.min(status, 599), statusText: isPlain ? statusText : '' })
    if (!isPlain)
      Object.defineProperties(this, {
        status: { value: status, configurable: true },
        statusText: { value: statusText, configurable: true },
      })
    this.#facts = facts
    this.#body = body
    this.#stream = stream
  }

  override get url(): string {
    return this.#facts.url
  }

  override get redirected(): boolean {
    return this.#facts.redirected
  }

  override get type(): ResponseType {
    return this.#facts.type
  }

  override get bodyUsed(): boolean {
    return this.#body?.isTaken || super.bodyUsed
  }

  override get body(): Response['body'] {
    this.#isStreamHandedOut = true
    this.#spendStream()
    return super.body
  }

  override text(): Promise<string> {
    return this.#readDirectly()?.then(toText) ?? super.text()
  }

  override json(): Promise<unknown> {
    return this.#readDirectly()?.then(toJson) ?? super.json()
  }

  override clone(): Response {
    this.#spendStream()
    return withFacts(super.clone(), this.#facts)
  }

  /** The whole body, unless its stream has been touched. */
  #readDirectly(): Promise<Buffer[]> | undefined {
    this.#spendStream()
    if (this.#stream?.locked || super.bodyUsed) return
    const chunks = this.#body?.readAll()
    if (this.#isStreamHandedOut) this.#spendStream()
    return chunks
  }

  /** After a direct read, leaves the stream as that read would have left it: locked and used. */
  #spendStream(): void {
    if (this.#body?.isTaken && !this.#stream?.locked) this.#stream?.getReader().read().catch(ignore)
  }
}

function streamOf(body: IncomingBody): ReadableStream {
  const stream = new ReadableStream({
    type: 'bytes',
    async pull(output) {
      if (body.isTaken) throw new TypeError('Body is unusable: Body has already been read')
      const chunk = await body.read()
      if (chunk) return output.enqueue(chunk)
      output.close()
      output.byobRequest?.respond(0)
    },
    cancel: (reason) => body.cancel(reason),
  })
  if (!body.isSettled) abandoned.register(stream, body)
  return stream
}

function withFacts(copy: Response, facts: Facts): Response {
  const { clone } = copy
  const fields = { ...facts, clone: () => withFacts(clone.call(copy), facts) }
  for (const [name, value] of Object.entries(fields))
    Object.defineProperty(copy, name, { value, configurable: true, writable: name === 'clone' })
  return copy
}

function toJson(chunks: Buffer[]): unknown {
  return JSON.parse(toText(chunks))
}
