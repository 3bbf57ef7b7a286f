import { shopFor } from '$lib/shop'
import type { PageLoad } from './$types'

export const load: PageLoad = async ({ fetch }) => {
  const shop = shopFor(fetch)
  const [me, news] = await Promise.all([shop.me(), shop.news()])
  return { me: me.data, news: news.data }
}
