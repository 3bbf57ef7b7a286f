import { KitError, type KitRequest } from '@kit/core'

/** One fault in a value. */
export interface Issue {
  message: string
  path: PropertyKey[]
}

/** A value did not match its schema, or a path parameter cannot be used. */
export class ValidationError extends KitError {
  static override readonly kitName: string = 'ValidationError'
  declare readonly part: 'pathParams' | 'params' | 'body' | 'response' | 'error'
  /** Every fault. The message lists only paths, because a schema's own words may quote the value. */
  declare readonly issues: Issue[]
  /** The value that was refused. */
  declare readonly value: unknown

  constructor(request: KitRequest, part: ValidationError['part'], value: unknown, issues: Issue[]) {
    const paths = issues.slice(0, 10).map(({ path }) => [part, ...path].map(String).join('.'))
    super(`Missing or invalid ${paths.join(', ')}`, request, { value, issues })
    this.part = part
  }
}

/** A reply is not in the format that it claims or that `parse` asks for. */
export class ParseError extends KitError {
  static override readonly kitName: string = 'ParseError'

  constructor(request: KitRequest, response: Response, format: string, cause: unknown) {
    super(`Reply is not valid ${format}`, request, { response, cause })
  }
}

/** Pagination cannot safely go on: the pages loop, never end, or lead to another origin. */
export class PaginationError extends KitError {
  static override readonly kitName: string = 'PaginationError'
}
