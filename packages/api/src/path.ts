import type { KitRequest } from '@kit/core'
import { ValidationError } from './errors'

/**
 * Fills in the parameters of the request's URL. Only a colon that starts a segment marks one, so a
 * port, `12:30` and `/items:batchGet` stay as they are.
 */
export function fillPath(request: KitRequest, values: Record<string, unknown> = {}): string {
  return request.url.replace(/(^|\/):([a-z_]\w*)|[?#].*/gis, (match, slash, name?: string) => {
    if (!name) return match
    const value = values[name]
    // A URL parser would drop these segments, even encoded, and reach another resource.
    if (
      value == null ||
      typeof value === 'object' ||
      typeof value === 'function' ||
      /^\.{0,2}$/.test(`${value}`)
    ) {
      const issue = {
        path: [name],
        message: 'Expected a number, or text other than "", "." and ".."',
      }
      throw new ValidationError(request, 'pathParams', values, [issue])
    }
    return slash + encodeURIComponent(`${value}`)
  })
}
