import type { OwnSettings } from './settings'
import { isBinary, refuse } from './values'

export type Pair = readonly [name: string, value: unknown]

/** One field of a query or form. Its value is text or, in a multipart body, may be binary. */
export type Field = [name: string, value: string | object]

/** The fields for values that have been through `toData`, under names such as `filter[tags][]`. */
export function toFields(
  pairs: Pair[],
  { arrayFormat }: OwnSettings,
  encode: (text: string) => string,
): Field[] {
  const toText = (value: unknown): string => encode(`${value ?? ''}`)
  const listSuffix = arrayFormat === 'repeat' || arrayFormat === 'comma' ? '' : '[]'
  const fields: Field[] = []

  function visit(name: string, value: unknown): void {
    if (value === undefined) return
    if (!isNested(value))
      return void fields.push([name, isBinary(value) ? Object(value) : toText(value)])
    // Without an index, nothing would tell which fields belong to one object of a list.
    const isList = Array.isArray(value) && arrayFormat !== 'indexed' && !value.some(isNested)
    if (isList && arrayFormat === 'comma' && !value.some(isBinary)) {
      const items = value.filter((item) => item !== undefined).map(toText)
      // A multipart body has no way to escape a comma.
      if (items.some((item) => item.includes(',')))
        refuse(['body', name], 'has a comma in one of its items. Use another arrayFormat')
      if (items.length) fields.push([name, items.join()])
      return
    }
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      visit(name + (isList ? listSuffix : `[${encode(`${key}`)}]`), item)
    }
  }

  for (const [name, value] of pairs) visit(encode(name), value)
  return fields
}

/** A query string, or the body of a form that is not multipart. */
export function toQuery(pairs: Pair[], settings: OwnSettings): string {
  return toFields(pairs, settings, encodeURIComponent)
    .map((field) => field.join('='))
    .join('&')
}

/** Whether plain data is a list or a record. */
export function isNested(value: unknown): value is object {
  return Object(value) === value && !isBinary(value)
}
