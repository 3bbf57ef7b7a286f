import {
  abortable,
  BodyLimitError,
  type BodyReader,
  checkCount,
  KitError,
  type KitRequest,
  type Plugin,
  readHeader,
} from '@kit/core'
import { createDecoder } from '@kit/core/plugin'
import { compile } from './compile'
import { TransformError } from './errors'
import { parseJson, stringifyJson } from './json'
import { rewriteBody } from './lazy-response'
import type { CompileOptions, Pipeline } from './pipeline'
import type { Step } from './steps'

/** What the plugin gives to middleware. The body of `response` has been read. */
interface ReplyContext {
  request: KitRequest
  response: Response
}

/** The options of `transforms`. */
export interface TransformsOptions extends Pick<CompileOptions<ReplyContext>, 'middleware'> {
  /** The longest reply to transform, in bytes once decompressed. Default: 32 MiB. */
  maxBytes?: number | undefined
}

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i
const ENDLESS_TYPE = /^[^;]*\/stream\+json|;\s*stream=/i
const NOT_A_WHOLE_BODY = [204, 205, 206]
const ABOUT_THE_OLD_BYTES = ['content-length', 'content-digest', 'repr-digest', 'content-md5']

/** By its name it is an instance of `TransformError` too. */
class CallTransformError extends KitError {
  static override readonly kitName: string = 'TransformError'
}

/**
 * Applies steps to the body of each successful JSON reply. The call still resolves when the headers
 * arrive: the steps run, and can fail, when the body is read.
 *
 * @example
 * const client = createClient({ plugins: [transforms([{ omit: ['password'] }])] })
 * await client('/users', { transforms: [{ select: 'data' }, { pick: ['id'] }] })
 */
export function transforms(
  steps: readonly Step[] = [],
  { middleware, maxBytes = 32 * 2 ** 20 }: TransformsOptions = {},
): Plugin<{ transforms?: readonly Step[] | false }> {
  checkCount('maxBytes', maxBytes, 1)
  function prepare(list: readonly Step[]): Pipeline<ReplyContext> | undefined {
    const pipeline = compile(list, { middleware })
    return list.length ? pipeline : undefined
  }
  const standard = prepare(steps)

  return {
    name: 'transforms',
    order: 400,
    perCaller: true,
    wrap: (next) =>
      async function withTransforms(request) {
        const own = request.options.transforms
        // Before the request goes out, so that faulty steps cannot cost the reply to a write.
        const pipeline = own ? prepare(own) : standard
        const response = await next(request)
        if (!pipeline || !response.ok || request.method === 'HEAD') return response
        const type = readHeader(response, 'content-type') ?? ''
        const isDocument = JSON_TYPE.test(type) && !ENDLESS_TYPE.test(type)
        if (!isDocument || NOT_A_WHOLE_BODY.includes(response.status)) return response

        const context = { request, response }
        const result = await rewriteBody(response, async (reader) =>
          abortable(request.signal, async () =>
            transformText(await readText(reader, type, maxBytes, context), pipeline, context),
          ),
        )
        for (const name of ABOUT_THE_OLD_BYTES) result.headers.delete(name)
        result.headers.set('content-type', type.replace(/charset=[^;]*/i, 'charset=utf-8'))
        return result
      },
  }
}

async function readText(
  reader: BodyReader,
  type: string,
  maxBytes: number,
  { request, response }: ReplyContext,
): Promise<string> {
  const decodeChunk = createDecoder(type)
  function decode(chunk?: Uint8Array): string {
    try {
      return decodeChunk(chunk)
    } catch (cause) {
      const problem = 'Reply is not valid text (UTF-8, unless its content type names a charset)'
      throw new KitError(problem, request, { response, cause })
    }
  }
  let text = ''
  let size = 0
  for (let chunk = await reader.read(); chunk; chunk = await reader.read()) {
    size += chunk.length
    if (size > maxBytes) throw new BodyLimitError(request, response, maxBytes)
    text += decode(chunk)
  }
  return text + decode()
}

async function transformText(
  text: string,
  pipeline: Pipeline<ReplyContext>,
  context: ReplyContext,
): Promise<string> {
  if (!text.trim()) return ''
  const { request, response } = context
  let problem = 'Reply cannot be read as JSON'
  try {
    const data = parseJson(text)
    problem = 'Transformed reply cannot be written as JSON'
    return stringifyJson(await pipeline(data, context))
  } catch (thrown) {
    if (!(thrown instanceof TransformError)) {
      throw new KitError(problem, request, { response, cause: thrown })
    }
    const { message, step, path, row, field, cause } = thrown
    const error = new CallTransformError(message, request, { response, cause })
    throw Object.assign(error, { step, path, row, field })
  }
}
