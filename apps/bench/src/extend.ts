// Times `extend` with a new handler, as a server does for each visitor, against one JSON call.
import { cache } from '@kit/cache'
import { createClient, type FetchHandler, type Plugin, pending } from '@kit/core'
import { recommended } from '@kit/preset'
import { retry } from '@kit/retry'
import { timeout } from '@kit/timeout'
import { printTable } from './markdown'
import { inFlight, median, ratio, runRounds } from './rounds'

const COUNT = 2000
const ROUNDS = 11

const STACKS: Record<string, Plugin[]> = {
  'No plugins': [],
  '`retry`, `timeout`': [retry(), timeout(5000)],
  '`recommended()`, `cache`, `pending`': [...recommended().plugins, cache(), pending()],
}

const newHandler = (): FetchHandler => async () => Response.json({ id: 1, name: 'Anvil' })

const rows = []
for (const [name, plugins] of Object.entries(STACKS)) {
  const client = createClient({
    baseUrl: 'https://api.example.com',
    headers: { accept: 'application/json' },
    fetchHandler: newHandler(),
    plugins,
  })
  const times = await runRounds(
    {
      // The clients are kept, so that the compiler cannot leave out making them.
      extend: () =>
        Array.from({ length: COUNT }, () => client.extend({ fetchHandler: newHandler() })),
      call: () => inFlight(16, COUNT, async () => (await client('/items/1')).json()),
    },
    ROUNDS,
  )
  const each = [...times.values()].map((rounds) => (median(rounds) / COUNT).toFixed(1))
  rows.push([name, ...each, ratio(times, 'extend', 'call').toFixed(3)])
}
printTable(['Plugins', '`extend`, µs', 'One call, µs', 'Ratio'], rows)
