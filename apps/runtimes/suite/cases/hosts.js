import { createClient, NetworkError } from '@kit/core'
import { failover } from '@kit/failover'
import { rejects, same } from '../assert.js'
import { isBrowser, isWorkerd } from '../runtime.js'

const POST = { method: 'POST', body: 'order' }
const clientOf = (...baseUrls) =>
  createClient({ baseUrl: baseUrls[0], plugins: [failover({ baseUrls, threshold: 1 })] })

export const failingOver = {
  async 'serves a read from the second host, under the URLs of the first'({ serve }) {
    const first = await serve({ status: 503, body: 'busy', rest: '' })
    const second = await serve({ body: 'ok', headers: { link: '<?page=2>, </help>' } })
    const client = clientOf(first.baseUrl, second.baseUrl)
    const response = await client('/items')
    same([response.url, await response.clone().text()], [`${first.baseUrl}/items`, 'ok'])
    same([await response.text(), client.hostHealth[0].state], ['ok', 'down'])
    await first.closed()
  },

  async 'moves a refused write where the runtime says that it was refused'({ serve, refusing }) {
    const second = await serve({})
    const call = clientOf(await refusing(), second.baseUrl)('/orders', POST)
    const hidesCause = isBrowser || isWorkerd
    await (hidesCause ? rejects(call, NetworkError) : call)
    same(await second.count(), hidesCause ? 0 : 1)
  },

  async "follows a write's redirect, and takes no refusal after it for proof"({ serve, refusing }) {
    const [target, second] = [await serve({ body: 'made' }), await serve({})]
    const seeOther = (location) => ({ status: 303, headers: { location } })
    const first = await serve(seeOther(target.baseUrl), seeOther(await refusing()))
    const client = clientOf(first.baseUrl, second.baseUrl)
    const response = await client('/orders', POST)
    same([response.redirected, await response.text()], [true, 'made'])
    await rejects(client('/orders', POST), NetworkError)
    same([(await target.seen())[0].method, await second.count()], ['GET', 0])
  },
}
