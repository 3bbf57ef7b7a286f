// A field with no style follows the same rule in both kinds of form: a list gives a field for each
// item, and an object is JSON.
import { isNested } from '../fields'
import { exactJson } from '../json'
import { type Format, simplify, toData } from '../values'
import { isJsonStyle, type Style } from './styles'

/** Whether a field names a way to be written. */
export function isStyled(given: Style): boolean {
  return (given.style ?? given.explode ?? given.allowReserved) !== undefined || isJsonStyle(given)
}

/** The values that a field stands for. `null` counts as absent. */
export function itemsOf(name: string, value: unknown, format: Format): unknown[] {
  const data = simplify(value, ['body', name], format)
  if (!Array.isArray(data)) return data == null ? [] : [data]
  return data
    .map((item, index) => simplify(item, ['body', name, index], format))
    .filter((item) => item !== undefined)
}

/** A field's value, with each object in it written as JSON. */
export function withObjectsAsJson(name: string, value: unknown, format: Format): unknown {
  const items = itemsOf(name, value, format).map((item) =>
    isNested(item) ? toJson(name, item) : item,
  )
  return Array.isArray(simplify(value, ['body', name], format)) ? items : items[0]
}

function toJson(name: string, value: unknown): string {
  return exactJson.stringify(
    Object(toData({ [name]: value }, 'body', 'bigint-json'))[name],
  ) as string
}
