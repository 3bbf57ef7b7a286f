import { error } from '@sveltejs/kit'
import { runCase } from '$lib/cases'
import type { PageLoad } from './$types'

export const load: PageLoad = async ({ fetch, params, url }) => ({
  result: await (runCase(params.name, fetch, url.searchParams) ?? error(404, 'No such case')),
})
