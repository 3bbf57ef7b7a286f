// Works out the type of a call's result from the types of its settings. A large API does this once
// for each call, so each setting is looked up by itself, and no merged type is ever made.
import type { ErrorByStatus, StatusSchemas } from './error-types'
import type { ApiError, Failure, Success } from './result'
import type { Schema } from './schema'
import type { Formats, Parser } from './settings'

export type Get<From, Key, Otherwise> = Key extends keyof From ? From[Key] : Otherwise

/** The setting `Key` of one level. Where it may be `undefined`, the `Farther` one may be in force. */
type At<Level, Key, Farther> = Key extends keyof Level
  ? undefined extends Level[Key]
    ? Exclude<Level[Key], undefined> | Farther
    : Level[Key]
  : Farther

/** The setting `Key` that holds under three levels, of which `Near` wins. */
type Setting<Key, Default, Far, Middle, Near> = At<
  Near,
  Key,
  At<Middle, Key, At<Far, Key, Default>>
>

/** The settings `Near` laid over `Far`, as one type. */
export type Over<Far, Near> = Omit<Far, keyof Near> & Near

/** The type argument of an endpoint that `operation` made, or else `unknown`. */
export type TypesOf<Definition> = '~operation' extends keyof Definition
  ? NonNullable<Get<Definition['~operation'], 'types', unknown>>
  : unknown

/** Stands for a setting whose outcome an operation's types declare. */
interface Declared<Type> {
  declared: Type
}

/** As `Setting`, for one that an operation declares under the name `TypeKey`. */
type DeclaredSetting<Key, TypeKey, Shared, Definition, Given> = At<
  Given,
  Key,
  At<
    Definition,
    Key,
    TypeKey extends keyof TypesOf<Definition>
      ? Declared<TypesOf<Definition>[TypeKey]>
      : At<Shared, Key, 0>
  >
>

type OutputOf<Given, Otherwise> = Given extends Schema<unknown, infer Output> ? Output : Otherwise
type Writable<T> = T extends readonly unknown[] ? { -readonly [Key in keyof T]: T[Key] } : T

type Parsed<Parse> = Parse extends keyof Formats
  ? Formats[Parse]
  : Parse extends Declared<unknown>
    ? Parse['declared']
    : Parse extends Parser<infer Data>
      ? Awaited<Data>
      : unknown

export type Fallback<Shared, Otherwise = null, Definition = unknown, Given = unknown> = Writable<
  Setting<'defaultResponse', Otherwise, Shared, Definition, Given>
>

type DataOf<Response, Shared, Definition, Given> =
  Response extends Schema<unknown, infer Data>
    ? Data
    : Parsed<DeclaredSetting<'parse', 'response', Shared, Definition, Given>>

type ErrorFor<Given> =
  Given extends Schema<unknown, infer Data>
    ? ApiError<Data>
    : Given extends Declared<unknown>
      ? ErrorByStatus<Given['declared']>
      : Given extends StatusSchemas
        ? ErrorByStatus<{ [Status in keyof Given]: OutputOf<Given[Status], unknown> }>
        : ApiError

/**
 * Why a call to an endpoint failed, for a `catch` or a query library. `status` narrows `data`.
 *
 * @example
 * const error = caught as ErrorOf<typeof endpoints.getUser>
 */
export type ErrorOf<Definition> = ErrorFor<
  DeclaredSetting<'error', 'errors', unknown, Definition, unknown>
>

type Failed<Strategy, Shared, Definition, Given> = Strategy extends 'softFail' | 'defaultResponse'
  ? Failure<
      Strategy extends 'softFail' ? null : Fallback<Shared, null, Definition, Given>,
      ErrorFor<DeclaredSetting<'error', 'errors', Shared, Definition, Given>>
    >
  : never

type Superseded<Shared, Definition, Given> =
  Setting<'latest', false, Shared, Definition, Given> extends false
    ? never
    : Setting<'rejectCancelled', false, Shared, Definition, Given> extends true
      ? never
      : Failure<Fallback<Shared, null, Definition, Given>, null, true>

/** What a call can resolve to, other than a success. */
export type Unsuccessful<Shared, Definition = unknown, Given = unknown> = [Shared] extends [unknown]
  ?
      | Failed<Setting<'strategy', 'reject', Shared, Definition, Given>, Shared, Definition, Given>
      | Superseded<Shared, Definition, Given>
  : never

/** The settings that decide a result's type, beside `response` and `parse`. */
type FailureKey = 'strategy' | 'defaultResponse' | 'error' | 'latest' | 'rejectCancelled'

type AnyOutcome<Shared, Definition, Given> =
  | Success<
      | DataOf<Setting<'response', 0, Shared, Definition, Given>, Shared, Definition, Given>
      | Fallback<Shared, never, Definition, Given>
    >
  | Unsuccessful<Shared, Definition, Given>

/** Most endpoints declare a `response` and fail as their API says, which is worked out only once. */
type EndpointOutcome<Shared, Definition> =
  Get<Definition, 'response', 0> extends Schema<unknown, infer Data>
    ? keyof Definition & (FailureKey | '~operation') extends never
      ? Success<Data | Fallback<Shared, never>> | Unsuccessful<Shared>
      : AnyOutcome<Shared, Definition, unknown>
    : AnyOutcome<Shared, Definition, unknown>

/** What a call resolves to, under the settings of its API, its endpoint and its own. */
export type Outcome<Shared, Definition = unknown, Given = unknown> = keyof Given extends never
  ? EndpointOutcome<Shared, Definition>
  : AnyOutcome<Shared, Definition, Given>
