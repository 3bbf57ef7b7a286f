import { createApi } from '@kit/api'
import { createClient } from '@kit/core'
import { tracing } from '@kit/telemetry'
import { SpanStatusCode } from '@opentelemetry/api'
import { expect, it } from 'vitest'
import { serve } from '#test'
import { quickRetry } from './replies'
import { startSdk } from './sdk'

it('reports an attempt whose body is cut as failed', async () => {
  const { spans } = startSdk()
  const { url } = await serve((req, res, { number }) =>
    number > 1 ? res.end('whole') : res.write('wh', () => req.socket.destroy()),
  )
  const client = createClient({ plugins: [tracing(), quickRetry()] })
  expect((await createApi({ client }).get(url)).data).toBe('whole')
  expect(spans().map(({ status }) => status.code)).toEqual([
    SpanStatusCode.ERROR,
    SpanStatusCode.UNSET,
  ])
})
