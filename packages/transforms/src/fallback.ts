import { Failure } from './failure'
import { isRow } from './record'
import type { Spec } from './spec'
import { suggest } from './suggest'

/** Stands in for a row that leaves the list. */
export const DROP: unique symbol = Symbol('drop')

/** Gives what takes the place of `original`, or throws again if `thrown` is no step's failure. */
export type Recover = (thrown: unknown, original: unknown) => unknown

export function readFallback(spec: Spec, canDrop: boolean): Recover | undefined {
  if (!spec.given) return
  const replace = readReplacement(spec, canDrop)
  return (thrown, original) => {
    if (thrown instanceof Failure) return replace?.(original)
    throw thrown
  }
}

function readReplacement(
  spec: Spec,
  canDrop: boolean,
): ((original: unknown) => unknown) | undefined {
  if (spec.value === 'keep') return (original) => original
  if (spec.value === 'drop' && canDrop) return () => DROP
  const words = canDrop ? ['keep', 'drop'] : ['keep']
  const expected = `${words.join(', ')} or an object with a value`
  if (!isRow(spec.value)) return spec.fault(expected, suggest(spec.value, words))
  const misspelt = spec.allowKeys(['value']).length
  const { value, given } = spec.at('value')
  if (!given) return misspelt ? undefined : spec.fault(expected)
  if (Object(value) !== value) return () => value
  // Each use gets its own copy, or a caller who changes one result would change the next.
  try {
    const kept = structuredClone(value)
    return () => structuredClone(kept)
  } catch {
    return spec.at('value').fault('plain data')
  }
}
