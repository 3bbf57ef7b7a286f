import type { Greeting } from 'demo/shop'
import { shop } from './shop'

/** The same for everyone, so Next keeps it: for an hour, or until `revalidateTag('news')`. */
export async function getNews(): Promise<Greeting> {
  const response = await shop('/news', { next: { revalidate: 3600, tags: ['news'] } })
  return response.json()
}
