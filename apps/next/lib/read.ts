import type { Greeting } from 'demo/shop'
import { shop } from './shop'

/** Calls one of the shop's routes that answer with the visitor and the request's number. */
export async function read(...call: Parameters<typeof shop>): Promise<Greeting> {
  return (await shop(...call)).json()
}
