/**
 * Throws a `RangeError` that names the option unless its value is a number in range. The default
 * `max` is the longest delay that `setTimeout` can hold.
 */
export function checkRange(option: string, value: unknown, min = 0, max = 2 ** 31 - 1): void {
  if (!(typeof value === 'number' && value >= min && value <= max)) {
    throw new RangeError(`${option} must be a number from ${min} to ${max}`)
  }
}

/** As {@link checkRange}, for an option that counts things. */
export function checkCount(option: string, value: unknown, min?: number, max?: number): void {
  checkRange(option, value, min, max)
  if (!Number.isInteger(value)) throw new RangeError(`${option} must be a whole number`)
}

/** Throws a `TypeError` that names the option unless its value is an array of `type`. */
export function checkList(option: string, value: unknown, type: 'string' | 'number'): void {
  if (!(Array.isArray(value) && value.every((item) => typeof item === type))) {
    throw new TypeError(`${option} must be a list of ${type}s`)
  }
}
