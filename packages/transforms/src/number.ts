import { Failure } from './failure'
import type { Spec } from './spec'

/** A whole number is a `bigint` where a `number` could not hold its digits. */
export type Numeric = number | bigint

/** The exact result of arithmetic on a `bigint`, when it is not whole. `bottom` is positive. */
interface Fraction {
  top: bigint
  bottom: bigint
}

const LOSES_DIGITS = 'the number has too many digits to be kept exactly'

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** As `Number`, except that a long integer keeps its digits. */
export function parseNumber(text: string): Numeric {
  const number = Number(text)
  if (!(Math.abs(number) > Number.MAX_SAFE_INTEGER)) return number
  const digits = /^([+-]?\d{1,1000})(\.0*)?$/.exec(text.trim())?.[1]
  return digits ? BigInt(digits) : number
}

export function toNumber(value: unknown): Numeric {
  if (isNumeric(value)) return value
  if (typeof value === 'boolean') return Number(value)
  if (typeof value === 'string') {
    const number = parseNumber(value)
    if (typeof number === 'bigint') return number
    if (Number.isFinite(number) && (number !== 0 || value.trim())) {
      // Text with an exponent claims no more precision than a float has.
      if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || /\de[+-]?\d/i.test(value)) return number
      throw new Failure(LOSES_DIGITS)
    }
  }
  throw new Failure('expected a number')
}

/** Reads an `expr` such as `*100`. */
export function readArithmetic(spec: Spec): ((value: Numeric) => Numeric | Fraction) | undefined {
  const text = typeof spec.value === 'string' ? spec.value.trim() : ''
  const [, operator, whole, decimals = ''] =
    /^([-+*/])\s*(-?\d{1,100})(?:\.(\d{1,100}))?$/.exec(text) ?? []
  if (!operator) return spec.fault('text with one of + - * / and a number, such as "*100"')
  const operand = Number(`${whole}.${decimals}`)
  if (operator === '/' && operand === 0) return spec.fault('a divisor other than zero')
  const top = BigInt(whole + decimals)
  const bottom = 10n ** BigInt(decimals.length)

  function exactly(value: bigint): Numeric | Fraction {
    if (operator === '+') return divide(value * bottom + top, bottom)
    if (operator === '-') return divide(value * bottom - top, bottom)
    return operator === '*' ? divide(value * top, bottom) : divide(value * bottom, top)
  }

  function roughly(value: number): number {
    if (operator === '+') return value + operand
    if (operator === '-') return value - operand
    return operator === '*' ? value * operand : value / operand
  }

  return function calculate(value) {
    if (typeof value === 'bigint') return exactly(value)
    const result = roughly(value)
    if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) return result
    if (Number.isSafeInteger(value)) return exactly(BigInt(value))
    if (Number.isFinite(result)) return result
    throw new Failure('the result is too large')
  }
}

function divide(top: bigint, bottom: bigint): Numeric | Fraction {
  if (top % bottom) return bottom < 0n ? { top: -top, bottom: -bottom } : { top, bottom }
  const whole = top / bottom
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
}

/** A result that no `format` rounds. A fraction passes only if a `number` prints all its digits. */
export function unrounded(value: Numeric | Fraction): Numeric {
  if (isNumeric(value)) return value
  const digits = toFixed(value, 100).replace(/0+$/, '')
  if (String(Number(digits)) === digits) return Number(digits)
  throw new Failure(`${LOSES_DIGITS}; round it with a format`)
}

export function toFixed(value: Numeric | Fraction, decimals: number): string {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new Failure('expected a number')
    // From 1e21 up, the native method writes an exponent.
    return Math.abs(value) < 1e21 ? value.toFixed(decimals) : toFixed(BigInt(value), decimals)
  }
  const { top, bottom } = typeof value === 'bigint' ? { top: value, bottom: 1n } : value
  const scaled = ((top < 0n ? -top : top) * 10n ** BigInt(decimals) * 2n + bottom) / (bottom * 2n)
  const digits = String(scaled).padStart(decimals + 1, '0')
  const text = decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits
  return top < 0n ? `-${text}` : text
}
