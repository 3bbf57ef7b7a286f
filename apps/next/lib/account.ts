import type { Greeting } from 'demo/shop'
import { cookies } from 'next/headers'
import { shop } from './shop'

/** The visitor's own, so the kit keeps it: apart for each cookie, as long as the API allows. */
export async function getAccount(): Promise<Greeting> {
  const session = (await cookies()).get('session')?.value ?? ''
  const cookie = `session=${encodeURIComponent(session)}`
  const response = await shop('/me', { headers: { cookie }, caching: {} })
  return response.json()
}
