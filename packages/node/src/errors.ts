// The handler fails with the errors that Node's fetch does, so that code written for one fits both.

/** The request got no answer that can be used. */
export function fetchFailed(cause: unknown): TypeError {
  return new TypeError('fetch failed', {
    cause: typeof cause === 'string' ? new Error(cause) : cause,
  })
}

/** The body broke after the headers had arrived. */
export function terminated(cause: unknown): TypeError {
  return new TypeError('terminated', { cause })
}

/** The request is at fault. The code keeps a client from taking this for a failure of the network. */
export function badRequest(message: string, options?: ErrorOptions): TypeError {
  return Object.assign(new TypeError(message, options), { code: 'ERR_INVALID_ARG_VALUE' })
}

/** The error of `new URL`, without the copy of the URL that it holds, which may be a secret. */
export function invalidUrl(): TypeError {
  return Object.assign(new TypeError('Invalid URL'), { code: 'ERR_INVALID_URL' })
}

/** The handler takes no request now. As with {@link badRequest}, the network is not to blame. */
export function unavailable(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'ERR_KIT_UNAVAILABLE' })
}

/** Does nothing. For outcomes that nobody is left to hear of. */
export function ignore(): void {}
