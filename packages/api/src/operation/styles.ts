// OpenAPI names several ways to write a list or an object as text. This file has them all. Where a
// style could not tell two values apart, the value is refused.
import { type Pair, toFields } from '../fields'
import { exactJson } from '../json'
import type { OwnSettings } from '../settings'
import { type Path, refuse, toData } from '../values'

/** What stands between the items of a list that is not exploded. */
const DELIMITERS = {
  simple: ',',
  label: ',',
  matrix: ',',
  form: ',',
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
  deepObject: ',',
}

/** How one parameter or body field is written, in OpenAPI's terms. */
export interface Style {
  /** Default: `'simple'` in a path or header, and `'form'` elsewhere. `'tabDelimited'` is Swagger's `tsv`. */
  style?: keyof typeof DELIMITERS | undefined
  /** Whether each item stands by itself, as in `a=1&a=2`. Default: `true` for `'form'` alone. */
  explode?: boolean | undefined
  /** Leave `/`, `:` and the like unencoded, where they cannot change the URL's shape. Default: `false`. */
  allowReserved?: boolean | undefined
  /** Write the whole value as this media type, such as `application/json`, and in no style. */
  contentType?: string | undefined
}

export type StyleByName = Readonly<Record<string, Style>>

export type Styles = {
  [Group in 'pathParams' | 'params' | 'headers' | 'cookieParams' | 'body']?: StyleByName | undefined
}

export type ArrayFormat = OwnSettings['arrayFormat']

export type Encode = (text: string) => string

/** A name and its encoded text. The name is `undefined` for an item of a list. */
export type Piece = [name: string | undefined, text: string]

/** Throws for a misspelt style, which would otherwise act as some other one. */
export function checkStyles(styles: Styles): void {
  for (const [group, byName] of Object.entries(styles))
    for (const [name, { style }] of Object.entries(byName ?? {}))
      if (style && !Object.hasOwn(DELIMITERS, style))
        refuse(
          ['styles', group, name],
          `must have a style among ${Object.keys(DELIMITERS).join(', ')}`,
        )
}

export function styleOf(styles: StyleByName | undefined, name: string): Style {
  return (styles && Object.hasOwn(styles, name) && styles[name]) || {}
}

export function isJsonStyle({ contentType = '' }: Style): boolean {
  return /json/i.test(contentType)
}

/** A value as plain data, or as JSON text if its style asks for that. `null` counts as absent. */
export function toStyledData(value: unknown, [part, name]: Path, style: Style): unknown {
  const isJson = isJsonStyle(style)
  const holder = toData({ [`${name}`]: value }, `${part}`, isJson ? 'bigint-json' : 'form')
  const data = Object(holder)[`${name}`] ?? undefined
  return isJson && data !== undefined ? exactJson.stringify(data) : data
}

/** The encoded pieces of `data`: one for each item if it is exploded, and otherwise one in all. */
export function toPieces(data: unknown, path: Path, given: Style, encode: Encode): Piece[] {
  const { style = 'simple', explode = style === 'form' } = given
  if (Object(data) !== data) return data === undefined ? [] : [[undefined, encode(`${data}`)]]

  const isList = Array.isArray(data)
  // An exploded form has room for a list in an object, as in Spring's `size=9&sort=a&sort=b`.
  const repeats = !isList && explode && style === 'form'
  const items = Object.entries(data as object)
    .flatMap(([key, item]) => (repeats ? [item].flat() : [item]).map((value): Pair => [key, value]))
    .filter(([, item]) => item !== undefined && (isList || item !== null))
  if (items.some(([, item]) => Object(item) === item))
    refuse(
      path,
      `nests, which the ${style} style cannot write. Use deepObject or a JSON contentType`,
    )

  const toText = (item: unknown): string => encode(`${item ?? ''}`)
  const pieces = items.map(([key, item]): Piece => [isList ? undefined : encode(key), toText(item)])
  if (explode || !pieces.length) return pieces

  const delimiter = DELIMITERS[style]
  // Only a comma can stand bare in a URL.
  const written = delimiter === ',' ? delimiter : encode(delimiter)
  const texts = pieces.flat().filter((text) => text !== undefined)
  return [[undefined, joinItems(texts, written, path)]]
}

/** Joins encoded items, unless one of them would then be read as two. */
function joinItems(items: string[], delimiter: string, path: Path): string {
  // Most servers decode a value before they split it, so an encoded comma is no safer.
  if (items.some((item) => item.replaceAll('%2C', ',').includes(delimiter)))
    refuse(path, `has an item that holds its style's delimiter, "${decodeURIComponent(delimiter)}"`)
  return items.join(delimiter)
}

/** The pieces of a `simple` value, or of a `label` one, as one text. */
export function joinPieces(pieces: Piece[], delimiter: string, path: Path): string {
  const texts = pieces.map(([name, text]) => (name === undefined ? text : `${name}=${text}`))
  return texts.length > 1 ? joinItems(texts, delimiter, path) : texts.join()
}

/**
 * The encoded names and texts that `data` adds to a query, a form or the cookies. An `arrayFormat`
 * outranks the style of a list, for a server that differs from its document.
 */
export function toNamedFields(
  data: unknown,
  path: Path,
  given: Style,
  encode: Encode,
  arrayFormat?: ArrayFormat,
): Pair[] {
  const name = `${path[1]}`
  if (given.style === 'deepObject' || (arrayFormat && Array.isArray(data)))
    // Brackets cannot stand bare in a URL, and some servers refuse them.
    return toFields([[name, data]], { arrayFormat }, encode).map(([key, text]) => [
      key.replace(/[[\]]/g, encode),
      text,
    ])
  return toPieces(data, path, { ...given, style: given.style ?? 'form' }, encode).map(
    ([key, text]) => [key ?? encode(name), text],
  )
}

/** Keeps the reserved characters that mean nothing in a query. `&`, `+`, `#` and `,` stay encoded. */
const encodeLoosely: Encode = (text) =>
  encodeURIComponent(text).replace(/%(2F|3[ABF]|40|24)/g, decodeURIComponent)

/** A query string, or a form's body if `part` is `'body'`. */
export function writeQuery(
  values: object,
  styles: StyleByName | undefined,
  arrayFormat: ArrayFormat,
  part = 'params',
): string {
  return Object.entries(values)
    .flatMap(([name, value]) => {
      const style = styleOf(styles, name)
      const data = toStyledData(value, [part, name], style)
      const encode = style.allowReserved ? encodeLoosely : encodeURIComponent
      return toNamedFields(data, [part, name], style, encode, arrayFormat)
    })
    .map((field) => field.join('='))
    .join('&')
}
