// Works out the type of a call's result from the types of its settings.
import type { ApiError, Failure, Success } from './result'
import type { Schema } from './schema'
import type { Formats, Parser } from './settings'

/** The settings `Near` laid over `Far`. One that may be `undefined` may leave the farther in force. */
export type Over<Far, Near> = Omit<Far, keyof Near> & {
  [Key in keyof Near as Near[Key] extends undefined ? Key & keyof Far : Key]:
    | Exclude<Near[Key], undefined>
    | (undefined extends Near[Key] ? Get<Far, Key, undefined> : never)
}
export type Get<From, Key, Otherwise> = Key extends keyof From ? From[Key] : Otherwise
type OutputOf<Declared, Otherwise> =
  Declared extends Schema<unknown, infer Output> ? Output : Otherwise
type Writable<T> = T extends readonly unknown[] ? { -readonly [Key in keyof T]: T[Key] } : T

type Parsed<Parse> = Parse extends keyof Formats
  ? Formats[Parse]
  : Parse extends Parser<infer Data>
    ? Awaited<Data>
    : unknown
export type Fallback<S, Otherwise = null> = Writable<Get<S, 'defaultResponse', Otherwise>>
type DataOf<S> = OutputOf<Get<S, 'response', 0>, Parsed<Get<S, 'parse', 0>>> | Fallback<S, never>

type Failed<S, Strategy = Get<S, 'strategy', 'reject'>> = Strategy extends
  | 'softFail'
  | 'defaultResponse'
  ? Failure<
      Strategy extends 'softFail' ? null : Fallback<S>,
      ApiError<OutputOf<Get<S, 'error', 0>, unknown>>
    >
  : never

type Superseded<S> =
  Get<S, 'latest', false> extends false | undefined
    ? never
    : Get<S, 'rejectCancelled', false> extends true
      ? never
      : Failure<Fallback<S>, null, true>

/** What a call can resolve to under the settings `S`, other than a success. */
export type Unsuccessful<S> = Failed<S> | Superseded<S>

/** What a call resolves to under the settings `S`. */
export type Outcome<S> = Success<DataOf<S>> | Unsuccessful<S>
