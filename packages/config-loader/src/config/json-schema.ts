import * as z from 'zod/mini'
import { schemas } from './schema'

type JsonSchema = z.core.JSONSchema.BaseSchema

const VARIABLE = { $ref: '#/definitions/variable' }
const STEP_KEYS =
  'pick omit rename coerce filter select map sort limit flatten unflatten middleware when fallback'

/** The contents of the package's schema.json. Only the test that keeps that file current uses it. */
export function jsonSchema(): object {
  const { config, request, step, param, settings } = schemas()
  const metadata = z.registry<Record<string, unknown>>()
  for (const [id, schema] of Object.entries({ request, param, ...settings })) {
    metadata.add(schema, { id })
  }
  const properties = Object.fromEntries(STEP_KEYS.split(' ').map((key) => [key, {}]))
  metadata.add(step, { id: 'step', type: 'object', properties })

  const generated = z.toJSONSchema(config, { target: 'draft-7', io: 'input', metadata })
  const { $schema, definitions, ...top } = widen(generated as JsonSchema)
  const variable = { type: 'string', pattern: '\\$\\{env\\.' }
  return {
    $schema,
    title: 'kit config, version 1',
    ...top,
    definitions: { ...(definitions as object), variable },
  }
}

/**
 * Allows what the reader does before it asks the schema: a variable anywhere, a number or flag as
 * text, and `null` for a key that is not set. No key is required, since the file may be an overlay.
 */
function widen(schema: JsonSchema): JsonSchema {
  const { required: _, propertyNames: __, oneOf, ...rest } = schema
  const result: Record<string, unknown> = rest
  const orNull = (child: JsonSchema): JsonSchema => anyOf([widen(child), { type: 'null' }])
  const each = (children: unknown, change: typeof widen): object =>
    Object.fromEntries(
      Object.entries(children as object).map(([key, child]) => [key, change(child)]),
    )

  if (schema.definitions) result.definitions = each(schema.definitions, widen)
  if (schema.properties) result.properties = each(schema.properties, orNull)
  if (schema.additionalProperties)
    result.additionalProperties = orNull(schema.additionalProperties as JsonSchema)
  if (schema.items) result.items = widen(schema.items as JsonSchema)
  const forms = schema.anyOf ?? oneOf
  if (forms) return anyOf(forms.map(widen))
  if (schema.type === 'string' && !schema.enum && takesNumber(schema.pattern)) {
    return { ...result, type: ['string', 'number', 'boolean'] } as unknown as JsonSchema
  }
  return /string|number|integer|boolean/.test(`${schema.type}`) ? anyOf([result, VARIABLE]) : result
}

function takesNumber(pattern = ''): boolean {
  return new RegExp(pattern).test('1')
}

function anyOf(forms: JsonSchema[]): JsonSchema {
  return { anyOf: [...new Set(forms.flatMap((form) => form.anyOf ?? [form]))] }
}
