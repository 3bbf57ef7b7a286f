// The suite runs where no test framework does, so these are all that it has.

/** Throws unless both values have the same JSON. */
export function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (got !== wanted) throw new Error(`Expected ${wanted} but got ${got}`)
}

/** Throws unless `promise` rejects with `expected`, or with an instance of it. Gives the error. */
export async function rejects(promise, expected) {
  const isClass = typeof expected === 'function'
  const wanted = isClass ? (expected.kitName ?? expected.name) : expected
  const error = await promise.then(
    () => Promise.reject(new Error(`Expected ${wanted} but it resolved`)),
    (reason) => reason,
  )
  if (isClass ? error instanceof expected : error === expected) return error
  throw new Error(`Expected ${wanted} but got ${error}`)
}

/** Waits until `condition` holds. */
export async function eventually(condition) {
  const giveUpAt = Date.now() + 10_000
  while (!(await condition())) {
    if (Date.now() > giveUpAt) throw new Error(`Never became true: ${condition}`)
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}
