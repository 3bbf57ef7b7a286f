import type { Plugin } from '@kit/core'
import { type BrokenReply, canStream, whenBroken } from '@kit/core/plugin'
import { downloadOf } from './byte-range'
import {
  DEFAULT_LIMITS,
  type ResumeHooks,
  type ResumeOptions,
  resolveLimits,
} from './resume-options'
import { resumable } from './resumed-body'

/**
 * Continues a broken download where it stopped, unseen by the reader. It needs a GET, a strong
 * validator and no content coding. Unless the server proves that it is sending the rest of the same
 * file, the reader gets the error that broke the body.
 *
 * @example
 * const client = createClient({ plugins: [resume(), timeout(10_000, { idle: 30_000 })] })
 * await (await client('/backup.tar')).body.pipeTo(file)
 */
export function resume(
  options: ResumeOptions = {},
): Plugin<{ resume?: ResumeOptions | false | undefined }, unknown, ResumeHooks> {
  const defaults = resolveLimits(DEFAULT_LIMITS, options)
  return {
    name: 'resume',
    // Inside auth, so that one visitor asks for every part. Inside `retry`, which does not multiply
    // those requests, and starts afresh when a body that is read within the attempt is lost.
    order: 850,
    wrap: (next) =>
      async function withResume(request) {
        const own = request.options.resume
        const limits = own ? resolveLimits(defaults, own) : defaults
        if (request.method !== 'GET') return next(request)

        function mend(response: Response): Response | undefined {
          const download = canStream(response) && downloadOf(response)
          return download ? resumable({ request, next, limits, download }, response) : undefined
        }

        const broken: BrokenReply[] = []
        try {
          const response = await next(whenBroken(request, (reply) => broken.push(reply)))
          return mend(response) ?? response
        } catch (error) {
          // The body was being read further in, as `wholeBody` does. What arrived is still of use.
          const reply = broken.find((reply) => reply.error === error)
          const mended = reply && !request.signal?.aborted && mend(reply.response)
          if (!mended) throw error
          return reply.readAhead(mended)
        } finally {
          broken.length = 0
        }
      },
  }
}
