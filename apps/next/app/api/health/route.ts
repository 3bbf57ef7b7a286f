import { shop } from '../../../lib/shop'

export function GET(): Response {
  return Response.json(shop.circuit.tripped().map(({ state }) => state))
}
