// Reads the names of the parameters from a path's literal type, so that a call must supply them.

/** What can fill a parameter. */
export type PathValue = string | number | bigint

/** The names that start a segment, as in `/users/:id`. */
type PathParamNames<Path> = Path extends `${infer Start}${'?' | '#'}${string}`
  ? PathParamNames<Start>
  : Path extends `:${string}`
    ? PathParamNames<`/${Path}`>
    : Path extends `${string}/:${infer Rest}`
      ? NameAt<Rest> | PathParamNames<`_${Rest}`>
      : never

/** Every name after a colon, as in `/Orders(:key)`. The origin, query and fragment have none. */
type ColonNames<Path> = Path extends `${infer Start}${'?' | '#'}${string}`
  ? ColonNames<Start>
  : Path extends `${'http:' | 'https:' | ''}//${infer Address}`
    ? ColonNames<Address extends `${string}/${infer Rest}` ? Rest : ''>
    : Path extends `${string}:${infer Rest}`
      ? NameAt<Rest> | ColonNames<`_${Rest}`>
      : never

/** The names that are the whole value of a query parameter, as in `?id=:id`. */
type QueryNames<Path> = Path extends `${string}=:${infer Rest}`
  ? NameAt<Rest> | QueryNames<Rest>
  : never

type NameAt<Text> = Exclude<LeadingName<Text>, '' | `${number}${string}`>

type LeadingName<Text, Name extends string = ''> = Text extends `${infer Next}${infer Rest}`
  ? Next extends '_' | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
    ? LeadingName<Rest, `${Name}${Next}`>
    : Lowercase<Next> extends Uppercase<Next>
      ? Name
      : LeadingName<Rest, `${Name}${Next}`>
  : Name

/** The names to which `Values` is sure to give a value. */
export type FilledNames<Values> = keyof {
  [Name in keyof Values as [Required<Values>[Name]] extends [NonNullable<unknown>]
    ? Name
    : never]: unknown
}

type SomeValues<Names extends string> = { [Name in Names]?: PathValue | undefined }

type ValuesOption<Needed extends string, Names extends string> = [Names] extends [never]
  ? unknown
  : [Needed] extends [never]
    ? { pathParams?: SomeValues<Names> | undefined }
    : { pathParams: Record<Needed, PathValue> & SomeValues<Exclude<Names, Needed>> }

/**
 * The `pathParams` option of a call to `Path`. A name that starts a segment is required, unless it
 * is among the `Inherited`. A name inside a segment is optional, as `/things:batchGet` has none.
 */
export type PathInput<Path, Inherited> = [Path] extends [string]
  ? string extends Path
    ? AnyValuesOption
    : NamesOption<FromFirstName<Path>, Inherited>
  : AnyValuesOption

/** Drops the start of a path, which names nothing, so that paths that end alike are read once. */
type FromFirstName<Path> = Path extends `${infer Start}:${infer Rest}`
  ? Start extends `${string}${'?' | '#' | '//'}${string}`
    ? Path
    : Start extends `${string}/`
      ? `/:${Rest}`
      : Path
  : ''

type NamesOption<Path, Inherited> = [Path] extends [unknown]
  ? ValuesOption<
      Exclude<PathParamNames<Path>, Inherited>,
      PathParamNames<Path> | ColonNames<Path> | QueryNames<Path>
    >
  : never

type AnyValuesOption = { pathParams?: Record<string, PathValue | undefined> | undefined }
