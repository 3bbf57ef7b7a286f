import { createClient, type KitRequest } from '@kit/core'
import { dedupe, latest } from '@kit/dedupe'
import { expectTypeOf } from 'vitest'

const client = createClient({ plugins: [dedupe()] })
client('/users', { dedupe: false })
// @ts-expect-error a call can only opt out
client('/users', { dedupe: { window: 1 } })
// @ts-expect-error the plugin is missing
createClient()('/users', { dedupe: false })

dedupe({
  key(request) {
    expectTypeOf(request).toEqualTypeOf<KitRequest>()
    return request.url
  },
})
// @ts-expect-error a key cannot be async
dedupe({ key: async () => 'users' })

const searching = createClient({ plugins: [latest({ key: (request) => request.url })] })
searching('/users', { latest: true })
searching('/users', { latest: { key: 'search' } })
// @ts-expect-error a key goes in an object
searching('/users', { latest: 'search' })
// @ts-expect-error the plugin is missing
client('/users', { latest: true })
