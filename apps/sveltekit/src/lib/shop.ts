import { createApi, typed } from '@kit/api'
import { forLoad } from '@kit/sveltekit'
import { client } from './client'

/** What the shop's `/me`, `/news` and `/live` answer. */
export interface Greeting {
  visitor: string | null
  serial: number
}

/** The shop's endpoints, for one run of a universal `load`. */
export const shopFor = (fetch: typeof globalThis.fetch) =>
  createApi({
    client: client.extend(forLoad(fetch)),
    credentials: 'include',
    endpoints: {
      me: { path: '/me', response: typed<Greeting>() },
      news: { path: '/news', response: typed<Greeting>(), caching: { partition: 'everyone' } },
    },
  })
