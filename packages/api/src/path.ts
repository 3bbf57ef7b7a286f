import type { KitRequest } from '@kit/core'
import { ValidationError } from './errors'

/** The scheme and host, a placeholder in the path, or the query and fragment. */
const PIECE = /^(?:[a-z][a-z\d+.-]*:)?\/\/(?!:)[^/?#]*|(^|\/)?:([a-z_]\w*)|[?#].*/gis
const IN_QUERY = /=:([a-z_]\w*)(?=&|#|$)|#.*/gis

/**
 * Fills in the placeholders of the request's URL. One that starts a segment needs a value. One
 * inside a segment, or that is the whole value of a query parameter, counts only if `values` has its
 * name, so `/items:batchGet` stays as it is.
 */
export function fillPath(request: KitRequest, values: Record<string, unknown> = {}): string {
  function encode(name: string): string {
    const given = values[name]
    const value: unknown = typeof given === 'object' ? Object(given).toJSON?.() : given
    // A URL parser would drop a segment of dots, even encoded, and reach another resource.
    if (
      Number.isNaN(value) ||
      !/string|number|bigint|boolean/.test(typeof value) ||
      /^\.{0,2}$|[\uD800-\uDFFF]/u.test(`${value}`)
    )
      refusePathParam(request, values, name)
    return encodeURIComponent(`${value}`)
  }

  const isGiven = (name?: string): name is string => !!name && Object.hasOwn(values, name)
  return request.url.replace(PIECE, (piece, start?: string, name?: string) => {
    if (name && (start !== undefined || isGiven(name))) return (start ?? '') + encode(name)
    if (piece[0] !== '?') return piece
    return piece.replace(IN_QUERY, (match, key?: string) =>
      isGiven(key) ? `=${encode(key)}` : match,
    )
  })
}

export function refusePathParam(request: KitRequest, values: object, name: string): never {
  const message = 'Expected a number, or text other than "", "." and ".."'
  throw new ValidationError(request, 'pathParams', values, [{ path: [name], message }])
}
