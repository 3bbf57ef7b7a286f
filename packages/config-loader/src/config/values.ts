import * as z from 'zod/mini'

export type Schema = z.ZodMiniType

/** What the reader is told about a schema. */
interface Notes {
  /** Words that follow "Expected". */
  expected?: string
  /** Other keys of this map get this warning, even those close to a known key. */
  otherKeys?: string
  /** Keys that the first release lacked. A key close to one was only a warning then, and still is. */
  laterKeys?: string[]
  /** Keys that belong at the top of the config, and not in this map. */
  topKeys?: string[]
}

export const notes: WeakMap<object, Notes> = new WeakMap()

export function expecting<T extends Schema>(expected: string, schema: T): T {
  notes.set(schema, { expected })
  return schema
}

const MAX_NUMBER = 2 ** 31 - 1
const MILLISECONDS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 }
const DURATION = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d)$/
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

export function text(expected = 'text', pattern?: RegExp): Schema {
  return expecting(expected, pattern ? z.string().check(z.regex(pattern)) : z.string())
}

export function filledText(): Schema {
  return expecting('text that is not empty', z.string().check(z.minLength(1)))
}

export function flag(): Schema {
  return expecting('true or false', z.boolean())
}

export function number(min: number, max: number = MAX_NUMBER): Schema {
  return expecting(`a number from ${min} to ${max}`, z.number().check(z.gte(min), z.lte(max)))
}

export function count(min: number, max: number = MAX_NUMBER): Schema {
  return expecting(`a whole number from ${min} to ${max}`, z.int().check(z.gte(min), z.lte(max)))
}

export function choice(...words: [string, ...string[]]): Schema {
  return expecting(`one of ${words.join(', ')}`, z.enum(words))
}

/** The upper bound is the longest that a timer can wait, unless no timer is involved. */
export function duration(min = 0, max: number = MAX_NUMBER): Schema {
  const toMilliseconds = (value: unknown): unknown => {
    const [, amount, unit = ''] = DURATION.exec(`${value}`) ?? []
    return amount ? Math.round(Number(amount) * Number(MILLISECONDS[unit])) : value
  }
  const written = z.union([number(min, max), text('', DURATION)])
  return expecting(
    `a duration such as 500 (milliseconds), 5s or 2m, from ${min}ms to ${Math.floor(max / 864e5)}d`,
    z.pipe(convert(written, toMilliseconds), number(min, max)),
  )
}

export function method(): Schema {
  const word = text('an HTTP method such as GET', /^[A-Za-z][A-Za-z-]*$/)
  return convert(word, (value) => `${value}`.toUpperCase())
}

export function headerName(): Schema {
  const name = text('a header name, with no spaces or separators', TOKEN)
  return convert(name, (value) => `${value}`.toLowerCase())
}

/** A `|` block ends in a newline, and a pasted `é` may be two characters. Neither is a fault. */
export function headerValue(): Schema {
  return expecting(
    'a header value: one line of Latin-1 text',
    z.pipe(
      convert(text(), (value) => `${value}`.trim().normalize()),
      text('', /^[\t\x20-\x7e\x80-\xff]*$/),
    ),
  )
}

export function url({ allowPath = false } = {}): Schema {
  const isValid = (value: string): boolean => {
    if (allowPath && /^\/(?!\/)/.test(value)) return true
    try {
      const { username, password } = new URL(value)
      return /^https?:\/\//i.test(value) && !username && !password
    } catch {
      return false
    }
  }
  return expecting(
    'a URL that starts with http:// or https://, with no user name or password (those go in auth)',
    z.string().check(z.trim(), z.refine(isValid)),
  )
}

/** Any data, left as a tree because how to read it depends on other keys. */
export function unread(): Schema {
  return z.any()
}

export function list(item: Schema): Schema {
  return expecting('a list', z.array(item))
}

export function record(key: Schema, value: Schema): Schema {
  return expecting('a map', z.record(key as z.ZodMiniString, value))
}

export function map(
  required: Record<string, Schema>,
  optional: Record<string, Schema> = {},
): z.ZodMiniObject {
  const others = Object.entries(optional).map(([key, schema]) => [key, z.optional(schema)])
  return expecting('a map', z.object({ ...required, ...Object.fromEntries(others) }))
}

export function either(...options: Schema[]): Schema {
  const words = options.map((option) => notes.get(option)?.expected)
  return expecting(words.join(', or '), z.union(options))
}

/** Maps told apart by the word under `key`. */
export function kinds(key: string, ...options: [z.ZodMiniObject, ...z.ZodMiniObject[]]): Schema {
  return expecting('a map', z.discriminatedUnion(key, options))
}

export function convert(schema: Schema, change: (value: unknown) => unknown): Schema {
  return expecting(notes.get(schema)?.expected ?? '', z.pipe(schema, z.transform(change)))
}
