// The signatures of a call that declares its data's type, as `api.get<User>(url)` does. Given one
// type argument, the compiler infers no other, so the settings that decide the result's type are
// told apart by overloads.
import type { Fallback, Over, Unsuccessful } from './outcome-types'
import type { ApiResult, Failure, Success } from './result'
import type { Schema } from './schema'
import type { Formats, Parser } from './settings'

/**
 * A rest parameter that takes its overload out of a call unless `Rest` is `never`. The compiler
 * says nothing of an overload with the wrong number of parameters, so a mistake is reported once,
 * at its own property, and not as "No overload matches this call".
 */
export type OnlyIfNever<Rest> = [Rest] extends [never] ? [] : [never, never]

/** `Inferred` keeps its default, `never`, only in a call that has a type argument. */
type Target<Inferred, Accepted = string | URL> = [Inferred] extends [never] ? Accepted : Inferred

type FormatOf<Data> = { [Name in keyof Formats]: Formats[Name] extends Data ? Name : never }

/** The ways to read a reply that do not contradict `Data`. */
type Reading<Data> = {
  parse?: 'json' | FormatOf<Data>[keyof Formats] | Parser<Data | Promise<Data>> | undefined
  response?: Schema<unknown, Data> | undefined
}

/** These settings shape a failure, so they are free only where no call resolves to one. */
type Failing<S, Data> = [Unsuccessful<S>] extends [never]
  ? { defaultResponse?: Data | undefined }
  : { defaultResponse?: undefined; error?: undefined }

/** Settings that add no superseded result. */
type NotSuperseded = { latest?: false | undefined; rejectCancelled?: true | undefined }

/** The overload for options that leave the strategy of `S` in force. */
type Inheriting<Settings, S> = <Data, Inferred = never>(
  url: Target<Inferred>,
  options?: Settings & { strategy?: undefined } & NotSuperseded & Reading<Data> & Failing<S, Data>,
  ...none: OnlyIfNever<Inferred>
) => Promise<Success<Data | Fallback<S, never>> | Unsuccessful<S>>

/** The overload for options that match `Match`, and so put the settings `S` in force. */
type Matching<Settings, Match, S> = <Data, Inferred = never>(
  url: Target<Inferred>,
  options: Settings & Match & Reading<Data> & Failing<S, Data>,
  ...none: OnlyIfNever<Inferred>
) => Promise<Success<Data | Fallback<S, never>> | Unsuccessful<S>>

type AnyResult<Data> = ApiResult<Data, unknown, Data | null> | Failure<Data | null, null, true>

/** The overload for other options that agree with `Data`. The call may resolve to any failure. */
type Fallible<Settings, S> = <Data, Inferred = never>(
  url: Target<Inferred>,
  options: Settings & Reading<Data> & { defaultResponse?: Data | undefined },
  ...none: OnlyIfNever<Inferred>
) => Promise<AnyResult<Data | Fallback<S, never>>>

/** The overload for a call whose settings may contradict the type that it declares. */
export type UnknownCall<Accepted, Settings> = <_Data, Inferred = never>(
  url: Target<Inferred, Accepted>,
  options?: Settings,
  ...none: OnlyIfNever<Inferred>
) => Promise<AnyResult<unknown>>

/** With either strategy, a failed call never resolves. */
type Rejecting = { strategy: 'reject' | 'silent' }
type RejectingAll = Rejecting & { rejectCancelled: true }
type SoftFailing = { strategy: 'softFail' }

/** The overloads for a call under the settings `Shared`, from the most exact result to the least. */
export type DeclaredCall<Shared, Settings> = Inheriting<Settings, Shared> &
  Matching<Settings, RejectingAll, Over<Shared, RejectingAll>> &
  Matching<Settings, Rejecting & NotSuperseded, Over<Shared, Rejecting>> &
  Matching<Settings, SoftFailing & NotSuperseded, Over<Shared, SoftFailing>> &
  Fallible<Settings, Shared> &
  UnknownCall<string | URL, Settings>
