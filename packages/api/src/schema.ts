import type { KitRequest } from '@kit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ValidationError } from './errors'

/** A schema from zod, valibot or any other library that follows Standard Schema. */
export type Schema<Input = unknown, Output = Input> = StandardSchemaV1<Input, Output>

/**
 * Declares a type where a schema can stand, and checks nothing at run time.
 *
 * @example
 * getUser: { path: '/users/:id', response: typed<User>() }
 */
export function typed<T>(): Schema<T> {
  return {
    '~standard': { version: 1, vendor: 'kit', validate: (value) => ({ value: value as T }) },
  }
}

export function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | null)?.['~standard']?.validate === 'function'
}

/** The schema's output for `value`. */
export async function validate(
  request: KitRequest,
  part: ValidationError['part'],
  schema: Schema,
  value: unknown,
): Promise<unknown> {
  const outcome = await schema['~standard'].validate(value)
  if (!outcome.issues) return outcome.value
  const issues = outcome.issues.map(({ message, path = [] }) => ({
    message,
    path: path.map((step) => (typeof step === 'object' ? step.key : step)),
  }))
  throw new ValidationError(request, part, value, issues)
}
