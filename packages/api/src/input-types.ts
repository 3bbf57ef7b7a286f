// Works out what a call to an endpoint must be given, and what it may be.
import type { Get, TypesOf } from './outcome-types'
import type { FilledNames, PathInput } from './path-types'
import type { Schema } from './schema'
import type { ApiSettings } from './settings'

export type Nothing = Record<never, never>

type ParamsInput<Params, Otherwise> =
  Params extends Schema<infer Value, unknown>
    ? Nothing extends Value
      ? { params?: Value | null | undefined }
      : { params: Value }
    : Otherwise

type BodyInput<Body, Otherwise> =
  Body extends Schema<infer Value, unknown>
    ? undefined extends Value
      ? { body?: Value | undefined }
      : { body: Value }
    : Otherwise

/** The names to which the setting `Key` of the API or the endpoint gives a value. */
type Inherited<Key, Definition, Shared> = NamesIn<Definition, Key> | NamesIn<Shared, Key>
type NamesIn<Level, Key> = Key extends keyof Level ? FilledNames<Level[Key]> : never

type AnyParams = Pick<ApiSettings, 'params'>
type AnyBody = Pick<ApiSettings, 'body'>

type PlainInput<Definition, Shared> = ParamsInput<Get<Definition, 'params', 0>, AnyParams> &
  BodyInput<Get<Definition, 'body', 0>, AnyBody> &
  PathInput<Get<Definition, 'path', string>, Inherited<'pathParams', Definition, Shared>>

/** Lets a list be read-only, and what is optional be `undefined` under `exactOptionalPropertyTypes`. */
type Loose<Values> = {
  [Name in keyof Values]:
    | Values[Name]
    | Readonly<Extract<Values[Name], unknown[]>>
    | (undefined extends Values[Name] ? undefined : never)
}

/** `Values`, in which the names that are `Given` elsewhere are optional. */
type Remaining<Values, Given> = [keyof Values & Given] extends [never]
  ? Loose<Values>
  : Loose<Omit<Values, Given & PropertyKey> & Partial<Pick<Values, keyof Values & Given>>>

/** The option `Key`, which is required if any of its `Values` is. */
type Option<Key extends string, Values> = Nothing extends Values
  ? { [K in Key]?: Values | undefined }
  : { [K in Key]: Values }

/** The option for one group of an operation's parameters. There is none if it has no such group. */
type Group<Types, Key extends string, Given> = Key extends keyof Types
  ? Option<Key, Remaining<NonNullable<Types[Key]>, Given>>
  : unknown

type HeaderNames<Definition, Shared> = Lowercase<Inherited<'headers', Definition, Shared> & string>

type MatchingInAnyCase<Name, Lower> = Name extends string
  ? Lowercase<Name> extends Lower
    ? Name
    : never
  : never

type HeadersOption<Declared> = Nothing extends Declared
  ? { headers?: (Declared & Record<string, unknown>) | Headers | undefined }
  : { headers: Declared & Record<string, unknown> }

type HeadersInput<Types, Given> = 'headers' extends keyof Types
  ? HeadersOption<
      Remaining<NonNullable<Types['headers']>, MatchingInAnyCase<keyof Types['headers'], Given>>
    >
  : Pick<ApiSettings, 'headers'>

/** With `credentials` or a `cookie` header, any cookie may come from elsewhere. */
type CookieNames<Definition, Shared> = 'credentials' extends keyof Definition | keyof Shared
  ? string
  : 'cookie' extends HeaderNames<Definition, Shared>
    ? string
    : never

type OperationInput<Types, Definition, Shared> = Group<
  Types,
  'pathParams',
  Inherited<'pathParams', Definition, Shared>
> &
  ParamsInput<
    Get<Definition, 'params', 0>,
    Group<Types, 'params', Inherited<'params', Definition, Shared>>
  > &
  HeadersInput<Types, HeaderNames<Definition, Shared>> &
  Group<Types, 'cookieParams', CookieNames<Definition, Shared>> &
  BodyInput<Get<Definition, 'body', 0>, Loose<Pick<Types, keyof Types & 'body'>>>

/** The options whose types come from the endpoint. */
export type EndpointInput<Definition, Shared> = '~operation' extends keyof Definition
  ? OperationInput<TypesOf<Definition>, Definition, Shared>
  : PlainInput<Definition, Shared>

/** The options whose types are the same for every endpoint of a kind. */
export interface OtherSettings<Options> {
  plain: Omit<ApiSettings<Options>, 'params' | 'body' | 'pathParams'>
  operation: Omit<ApiSettings<Options>, 'params' | 'body' | 'pathParams' | 'headers'>
}

export type KindOf<Definition> = '~operation' extends keyof Definition ? 'operation' : 'plain'
