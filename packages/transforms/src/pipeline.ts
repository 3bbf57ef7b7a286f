import type { StepIssue } from './errors'

/** A function that a `middleware` step calls. It may be async, and should not change `data`. */
export type Middleware<Context = unknown> = {
  // As a method it is bivariant, so that a function may declare the data that it expects.
  call(data: unknown, context: Context): unknown
}['call']

/** The options of `compile`. */
export interface CompileOptions<Context = unknown> {
  /**
   * Middleware by name, as a record or a lookup function. It is consulted each time a step runs, so
   * an entry can be added or replaced after compiling. Default: none.
   */
  middleware?:
    | Readonly<Record<string, Middleware<Context>>>
    | ((name: string) => Middleware<Context> | undefined)
    | undefined
  /**
   * Gets each unknown key that is not a near miss of a known one, and the key is then ignored.
   * Default: such a key is a fault.
   */
  onWarning?: ((fault: StepIssue) => void) | undefined
}

/** Compiled steps. They keep no state between runs. */
export interface Pipeline<Context = unknown> {
  /** The transformed data, or a promise of it if a middleware returned one. */
  (data: unknown, context?: Context): unknown
  /**
   * Runs the steps on pages of rows as if they were one list: `limit` and row numbers count across
   * pages, and `source` is closed once a `limit` is reached.
   *
   * It yields a list of rows for each page, and holds no more than that page. With a `blocker`, it
   * instead collects the rows that reach that step, up to 5 million, and yields the result once.
   */
  pages(
    source: AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>,
    context?: Context,
  ): AsyncGenerator<unknown, void, undefined>
  /**
   * The first step that needs all rows at once, counted from 1, with its action, such as `sort` or
   * `middleware`. It is `undefined` when `pages` runs in constant memory.
   */
  readonly blocker: { step: number; action: string } | undefined
}
