import { client } from '$lib/client'
import type { RequestHandler } from './$types'

export const GET: RequestHandler = ({ fetch, url }) =>
  client(`/me${url.search}`, { fetchHandler: fetch, retry: false })
