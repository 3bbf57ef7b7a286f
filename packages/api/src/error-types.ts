// The type of an error whose `status` narrows its `data`.
import type { HttpError } from '@kit/core'
import type { NonHttpError } from './result'
import type { Schema } from './schema'

/** A value for each status. A status outranks its range, and a range outranks `default`. */
export type ByStatus<Value> = { readonly [status: number]: Value | undefined } & {
  readonly [Key in Range | 'default']?: Value | undefined
}

export type StatusSchemas = ByStatus<Schema>

type Range = '3XX' | '4XX' | '5XX'
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Status extends number}` ? Status : never

/** The statuses that a key of `ByStatus` stands for. `default` stands for none of its own. */
type Statuses<Key> = Key extends `${infer Hundred}XX`
  ? ToNumber<`${Hundred}${Digit}${Digit}`>
  : Key extends number
    ? Key
    : ToNumber<Key>

/** `number` would match every comparison, so they are listed. A browser's opaque reply has 0. */
type ErrorStatus = 0 | Statuses<Range>

type HttpErrorWith<Status, Data> = HttpError & {
  readonly status: Status
  readonly data: Data | null
}

type Listed<Data, Key extends keyof Data> = Key extends 'default'
  ? never
  : HttpErrorWith<
      Key extends Range
        ? Exclude<Statuses<Key>, Statuses<Exclude<keyof Data, Range>>>
        : Statuses<Key>,
      Data[Key]
    >

/** The errors of a call whose error replies hold `Data`, such as `{ 404: Missing, default: Problem }`. */
export type ErrorByStatus<Data> =
  | Listed<Data, keyof Data>
  | HttpErrorWith<
      Exclude<ErrorStatus, Statuses<keyof Data>>,
      'default' extends keyof Data ? Data['default'] : unknown
    >
  | NonHttpError
