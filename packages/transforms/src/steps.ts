/**
 * One step: an action, with `when` and `fallback` beside it. A field is a key or a dotted path such
 * as `owner.name` or `tags.0`. A literal key such as `@odata.count` wins over a path.
 */
export type Step = Action & {
  /**
   * Run the step only where this holds. `filter`, `select`, `sort`, `limit` and `middleware` test
   * the whole data; the other steps test each row. Default: always.
   */
  when?: Condition
  /** What to do when the step fails. Default: throw a `TransformError`. */
  fallback?: Fallback
  /** Free text, as is any key that starts with `x-`. */
  description?: string
}

type Action =
  /** Keeps these fields, in this order. */
  | { pick: readonly string[] }
  /** Removes these fields. */
  | { omit: readonly string[] }
  /** Old name to new name, all at once. */
  | { rename: Readonly<Record<string, string>> }
  /** Converts and formats fields. */
  | { coerce: Readonly<Record<string, CoerceType | CoerceRule>> }
  /** Keeps the objects of a list for which the condition holds. */
  | { filter: Condition }
  /** Replaces the data with what is at this path. */
  | { select: string }
  /** Runs steps on each element of a list, or on one field of each row. */
  | { map: readonly Step[] | { field: string; steps: readonly Step[] } }
  /** A stable sort by one key or several. */
  | { sort: SortKey | readonly SortKey[] }
  /** Keeps the first rows of a list. */
  | { limit: number }
  /** Turns `{ a: { b: 1 } }` into `{ 'a.b': 1 }`. The default separator is `.`. */
  | { flatten: true | { separator?: string } }
  /** Turns `{ 'a.b': 1 }` into `{ a: { b: 1 } }`. The default separator is `.`. */
  | { unflatten: true | { separator?: string } }
  /** Calls the function registered under this name. */
  | { middleware: string }

/**
 * `keep` leaves what failed as it was, `{ value }` replaces it, and `drop` removes its row from the
 * list. What fails is a field in `coerce`, a row in the other row steps, and otherwise the data.
 */
export type Fallback = 'keep' | 'drop' | { value: unknown }

/** A test of a row. Without `field`, it tests the row or the data itself. */
export type Condition =
  | { field?: string; op: 'eq' | 'neq'; value?: Scalar }
  | { field?: string; op: 'gt' | 'gte' | 'lt' | 'lte'; value: string | number | bigint }
  | { field?: string; op: 'contains' | 'startsWith' | 'endsWith'; value: Scalar }
  | { field?: string; op: 'in'; value: readonly Scalar[] }
  /** `flags` may hold `i`, `m` and `s`. */
  | { field?: string; op: 'regex'; value: string; flags?: string }
  /** A field that is `null` exists. The default `value` is `true`. */
  | { field?: string; op: 'exists'; value?: boolean }
  | {
      field?: string
      op: 'is'
      value: 'array' | 'object' | 'string' | 'number' | 'boolean' | 'null'
    }
  | { and: readonly Condition[] }
  | { or: readonly Condition[] }
  | { not: Condition }

type Scalar = string | number | bigint | boolean | null

/** A field, or a field with its `order` (default `asc`) and the `locale` by which to order text. */
export type SortKey = string | { field: string; order?: 'asc' | 'desc'; locale?: string }

/** A `date` comes out as ISO 8601 text in UTC, unless the rule formats it. */
export type CoerceType = 'string' | 'number' | 'boolean' | 'date'

/** Applied as `type`, then `expr`, then `format` or `locale`, then `template`. */
export interface CoerceRule {
  type?: CoerceType
  /** One of `+ - * /` and a number, such as `*100`. */
  expr?: string
  /** `%.2f` for a number. For a date, text with `%Y %m %d %H %M %S`. */
  format?: string
  /** Formats a number, or a date, for a locale such as `de-DE`. */
  locale?: string
  /** With `locale`: the options of `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
  options?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions
  /**
   * How a date is written in the data. `utc` is ISO 8601 in which a time with no offset is in UTC.
   * Default: `iso`, in which a time needs an offset.
   */
  from?: 'iso' | 'utc' | 'seconds' | 'milliseconds'
  /** The zone in which `format` or `locale` shows a date. Default: `UTC`. */
  timeZone?: string
  /** Text in which `{}` is this field's value and `{owner.name}` is a field of the row. */
  template?: string
}
