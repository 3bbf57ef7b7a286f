import { shop } from '../../../lib/shop'

/** The kit's response is a real one, so a route can return it. */
export function GET(): Promise<Response> {
  return shop('/products?limit=2&fail=1')
}
