import { apiKey, bearer } from '@kit/auth'
import { createClient } from '@kit/core'
import { expect, it, vi } from 'vitest'

it.each(['data:,', 'DATA:,text', 'blob:https://a.test/1'])(
  'fetches %s as it is when no origin is set',
  async (url) => {
    const token = vi.fn(() => 'secret')
    const fetchHandler = vi.fn(async () => new Response())
    for (const plugin of [bearer({ token }), apiKey({ in: 'query', value: 'secret' })])
      await createClient({ fetchHandler, plugins: [plugin] })(url)
    expect(fetchHandler.mock.calls).toEqual(Array(2).fill([url, {}]))
    expect(token).not.toHaveBeenCalled()
  },
)
