import { createClient } from '@kit/core'
import { failover, type HostHealth } from '@kit/failover'
import { expectTypeOf } from 'vitest'

const baseUrls = ['https://a.test', new URL('https://b.test')] as const
const client = createClient({
  plugins: [failover({ baseUrls, strategy: 'leastLoad' })],
  hooks: { onHostDown: (_request, { baseUrl }) => expectTypeOf(baseUrl).toBeString() },
})

expectTypeOf(client.hostHealth).toEqualTypeOf<HostHealth[]>()
client('/users', { failover: false })
// @ts-expect-error the hosts are not a call's to choose
client('/users', { failover: { baseUrls } })
// @ts-expect-error there is no such strategy
failover({ baseUrls, strategy: 'random' })
// @ts-expect-error this client has no failover plugin
createClient().hostHealth
