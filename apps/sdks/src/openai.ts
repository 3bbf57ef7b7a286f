import { type Client, createClient, release } from '@kit/core'
import { recommended } from '@kit/preset'
import OpenAI, { type ClientOptions } from 'openai'

export function createOpenAI(options: ClientOptions, base: Client = createClient()): OpenAI {
  const fetch = base
    .extend(recommended({ retry: false, deadline: false, timeout: { ms: 240_000, idle: 60_000 } }))
    .extend({
      hooks: {
        // Without this, a stream that is aborted before its first read stays open.
        after: ({ signal }, response) => signal?.addEventListener('abort', () => release(response)),
      },
    })
  return new OpenAI({ ...options, fetch })
}
