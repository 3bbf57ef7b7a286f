import type { ByStatus } from '../error-types'
import type { JsonFormat } from '../json'
import type { Dialect, Level, OwnSettings } from '../settings'
import { writeBody } from './body'
import { type ErrorFormat, errorChecks } from './errors'
import { withCookies, writeHeaders } from './headers'
import { fillTemplate } from './path'
import { checkStyles, type Styles, writeQuery } from './styles'

/** What can be sent as a file, or as a body of bytes. */
export type Bytes =
  | Blob
  | ArrayBuffer
  | ArrayBufferView
  | ReadableStream
  | AsyncIterable<Uint8Array>

/** What a call to an operation takes and gives. It cannot be given a group that is left out. */
export interface OperationTypes {
  pathParams?: object
  params?: object
  headers?: object
  cookieParams?: object
  body?: unknown
  /** The data of a success. */
  response?: unknown
  /** The data of an error reply by its status, as in `{ 404: Missing, '5XX': Outage, default: Problem }`. */
  errors?: object
}

/** What types alone cannot say of an operation. */
export interface OperationDefinition {
  /** Default: `'GET'`. */
  method?: string | undefined
  /** A path in which `{name}` is a placeholder, and a colon is a colon. */
  path: string
  /** The body's media type. Default: as for any endpoint. */
  contentType?: string | undefined
  /** The `accept` header to send when none is set. */
  accept?: string | undefined
  /** How a successful reply is read. Default: by its content type. */
  parse?: OwnSettings['parse']
  /** What each error reply holds. One that holds something else has `data` of `null`. */
  errorFormats?: ByStatus<ErrorFormat> | undefined
  /** The parameters and body fields that are not written in OpenAPI's default style. */
  styles?: Styles | undefined
  jsonFormat?: JsonFormat | undefined
}

/** An endpoint that `operation` made. Spread it to add settings. */
export interface Operation<Types = OperationTypes> {
  path: string
  method: string
  /** How its requests are written. `types` exists for the compiler alone. */
  readonly '~operation': { readonly types?: Types }
}

/**
 * An endpoint that writes its requests by OpenAPI's rules. `kit openapi` makes one for each operation
 * of a document. Like `typed`, it declares `Types` and does not check them.
 *
 * @example
 * const getPet = operation<{ pathParams: { 'pet-id': number }; response: Pet }>({
 *   path: '/pets/{pet-id}',
 * })
 */
export function operation<Types extends OperationTypes = OperationTypes>(
  definition: OperationDefinition,
): Operation<Types> {
  const { method = 'GET', contentType, accept, errorFormats, styles = {}, ...rest } = definition
  checkStyles(styles)
  const dialect: Dialect = {
    accept: (parse) => (parse === rest.parse || !Object(parse).accept ? accept : undefined),
    headers: (given) => writeHeaders(given, styles.headers),
    complete(draft, { pathParams }) {
      const url = fillTemplate(draft, pathParams, styles.pathParams)
      return withCookies({ ...draft, url }, styles.cookieParams)
    },
    query: (params, { arrayFormat }) => writeQuery(params, styles.params, arrayFormat),
    body: (...given) => writeBody(contentType, styles.body, ...given),
  }
  const endpoint: Level = {
    ...rest,
    method,
    headers: contentType ? { 'content-type': contentType } : undefined,
    error: errorFormats && errorChecks(errorFormats),
    '~operation': dialect,
  }
  return endpoint as Operation<Types>
}
