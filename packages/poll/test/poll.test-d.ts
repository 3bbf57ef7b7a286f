import { createClient, type KitError } from '@kit/core'
import { poll } from '@kit/poll'
import { expectTypeOf } from 'vitest'

const client = createClient({ plugins: [poll()] })

client('/job', { poll: true })
client('/job', {
  poll: {
    until({ response, error }) {
      expectTypeOf(response).toEqualTypeOf<Response | undefined>()
      expectTypeOf(error).toEqualTypeOf<KitError | undefined>()
      return response?.ok
    },
  },
})
// @ts-expect-error a status is not a verdict
client('/job', { poll: { until: ({ response }) => response?.status } })
// @ts-expect-error this client has no poll plugin
createClient()('/job', { poll: true })
