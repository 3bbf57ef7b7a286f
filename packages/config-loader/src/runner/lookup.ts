// Paths and conditions outside `transform` are run as steps, so that they mean the same everywhere.
import { type Condition, compile } from '@kit/transforms'

const MATCHED = Symbol()

/** Gives what is at a dotted path, or `undefined`. */
export function reader(path: string): (data: unknown) => unknown {
  const exists = tester({ field: path, op: 'exists' })
  const select = compile([{ select: path }])
  return (data) => (exists(data) ? select(data) : undefined)
}

/** Says whether a condition holds for the data as a whole. */
export function tester(when: Condition): (data: unknown) => boolean {
  const mark = compile([{ when, middleware: 'mark' }], {
    middleware: { mark: () => MATCHED },
    onWarning() {},
  })
  return (data) => mark(data) === MATCHED
}
