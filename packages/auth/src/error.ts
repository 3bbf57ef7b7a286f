import { KitError, type KitRequest } from '@kit/core'

/** What went wrong, as data, so that each call that shared it gets an error of its own. */
export interface Failure {
  problem: string
  status?: number | undefined
  code?: string | undefined
  transient?: boolean | undefined
  retryAt?: number
  cause?: unknown
}

/** A call could not be given its credentials. Printing the error shows no secret. */
export class AuthError extends KitError {
  static override readonly kitName: string = 'AuthError'
  /** The token endpoint's status, if it answered. */
  declare readonly status?: number
  /** The token endpoint's OAuth 2 error code, such as `invalid_client`, if it is a standard one. */
  declare readonly code?: string
  /** If the token endpoint asked for a wait, when it ends, in milliseconds since the epoch. */
  declare readonly retryAt?: number

  constructor(request: KitRequest, { problem, cause, ...facts }: Failure) {
    super(problem, request, { cause })
    Object.assign(this, facts)
  }
}
