import type { HttpError, KitRequest } from '@kit/core'

/** Why a call failed. `data` is an error reply's parsed body, or `null` if it had none that fits. */
export type ApiError<ErrorData = unknown> =
  | (HttpError & { readonly data: ErrorData | null })
  | NonHttpError

/** A failure that has no error reply, such as a timeout. */
export type NonHttpError = Error & { readonly status?: undefined; readonly data?: undefined }

// These are no interfaces, so that the compiler can spell them out in a user's declaration file.
export type Success<Data> = {
  data: Data
  error: null
  cancelled: false
  status: number
  statusText: string
  headers: Headers
  request: KitRequest
  /** Its body has been read, unless `parse` left it. */
  response: Response
}

export type Failure<Fallback, Reason, Cancelled = boolean> = {
  data: Fallback
  error: Reason
  /** The call was aborted, or superseded by a newer one. */
  cancelled: Cancelled
  /** `0` when there was no response. */
  status: number
  statusText: string
  headers: Headers
  request: KitRequest | undefined
  response: Response | undefined
}

/** What a call that does not reject gives. `error` narrows `data`. */
export type ApiResult<Data = unknown, ErrorData = unknown, Fallback = null> =
  | Success<Data>
  | Failure<Fallback, ApiError<ErrorData>>

export function toResult(
  request: KitRequest | undefined,
  response: Response | undefined,
  data: unknown,
  error: unknown = null,
  cancelled = false,
): ApiResult {
  const { status = 0, statusText = '', headers = new Headers() } = response ?? {}
  return { data, error, cancelled, status, statusText, headers, request, response } as ApiResult
}
