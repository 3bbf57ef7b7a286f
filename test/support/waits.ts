/** A promise with its `resolve` and `reject` at hand. */
export function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  return parts
}

/** Never settles. As a fetch handler, it also ignores its signal. */
export const hang = () => new Promise(() => {})

/** What a promise rejects with. Fails if it resolves. */
export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  )
