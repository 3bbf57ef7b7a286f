import { KitError } from '@kit/core'
import { error } from '@sveltejs/kit'
import { client } from '$lib/client'
import type { Greeting } from '$lib/shop'
import type { PageServerLoad } from './$types'

export const load: PageServerLoad = async ({ fetch, url }) => {
  const shop = client.extend({ fetchHandler: fetch, throwOnHttpError: true })
  const me = async (): Promise<Greeting> => (await shop(`/me${url.search}`)).json()
  try {
    // Two calls at once share a request, and the third is a cache hit.
    return { greetings: [...(await Promise.all([me(), me()])), await me()] }
  } catch (failure) {
    if (failure instanceof KitError) error(503, failure.name)
    throw failure
  }
}
