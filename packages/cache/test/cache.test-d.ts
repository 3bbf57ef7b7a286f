import { cache, memoryStore } from '@kit/cache'
import { createClient } from '@kit/core'
import Keyv from 'keyv'
import { expectTypeOf } from 'vitest'

const client = createClient({ plugins: [cache({ store: new Keyv() })] })
cache({ store: memoryStore() })

client('/a', { cache: 'reload', caching: { ttl: 1000, tags: ['a'], partition: 'user-7' } })
client('/a', { caching: false })
expectTypeOf(client.cache.invalidate({ tags: ['a'] })).toEqualTypeOf<Promise<boolean>>()
expectTypeOf(client.extend({}).cache.clear()).toEqualTypeOf<Promise<boolean>>()

// @ts-expect-error the store belongs to the plugin
client('/a', { caching: { store: memoryStore() } })
// @ts-expect-error a name is given at once
cache({ partition: async () => 'a' })
// @ts-expect-error the client has no cache
createClient()('/a', { caching: false })
