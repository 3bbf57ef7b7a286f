import { forLoad } from '@kit/sveltekit'
import { error } from '@sveltejs/kit'
import { client } from '$lib/client'
import type { PageLoad } from './$types'

export const load: PageLoad = async ({ fetch }) => {
  const shop = client.extend(forLoad(fetch))
  const response = await shop('/products?limit=3')
  if (!response.ok) error(502, 'The shop is not answering')
  return { products: (await response.json()) as { name: string }[] }
}
