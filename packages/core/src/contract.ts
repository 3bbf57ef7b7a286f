import type { Hooks } from './hooks'
import type { KitRequest } from './request'

/** Turns a request into a response. Plugins wrap one handler in another. */
export type Handler<Options = unknown, OwnHooks = unknown> = {
  // As a method it is bivariant, which lets plugins with different options share one list.
  handle(request: KitRequest<Options, OwnHooks>): Promise<Response>
}['handle']

/**
 * One concern of a client. Keep its state in the closure of the function that makes it, so that
 * clients made by `extend` share the state. `OwnHooks` declares any hooks that it raises.
 *
 * @example
 * const tenant = (id: string): Plugin<{ tenant?: string | false }> => ({
 *   name: 'tenant',
 *   wrap: (next) => (request) =>
 *     next({ ...request, headers: { ...request.headers, tenant: request.options.tenant || id } }),
 * })
 */
export interface Plugin<CallOptions = unknown, Members = unknown, OwnHooks = unknown> {
  /**
   * Also the name of its call option, where `false` turns the plugin off. A plugin replaces an
   * earlier one of the same name.
   */
  name: string
  /** Lower is further from the network. Without one, the plugin is outermost, in list order. */
  order?: number
  /** It can answer a call with an earlier response, as a cache does. `poll` turns it off. */
  reuses?: boolean
  /**
   * Its call option has no bearing on the answer, and it runs further out than `dedupe`. Calls that
   * differ only in that option can share a request.
   */
  perCaller?: boolean
  /** The handler it returns may call `next` never, once or many times. */
  wrap?(next: Handler): Handler<CallOptions, OwnHooks>
  hooks?: Hooks
  /** Properties to add to the client. Getters stay live. */
  members?: Members
}

/**
 * A plugin as it must stand in a list: not a function, though that has a `name` too. This is no
 * conditional type, since a list whose type is a type parameter could not satisfy one.
 */
export type ListedPlugin<Hint> = Plugin & { [Symbol.hasInstance]?: Hint }

/** The compiler prints this with the type of an entry that it refuses. */
export type ListHint =
  'Write [retry()], not [retry]. Spread a list or the .plugins of a preset. Await a promise.'

/**
 * Plugins, among which `condition && plugin()` may stand.
 *
 * @example
 * const preset = { plugins: [retry(), isDev && logger()] } satisfies ClientOptions<PluginList>
 */
export type PluginList =
  // The empty tuple makes the compiler keep each entry's own type.
  readonly [] | readonly (ListedPlugin<ListHint> | false | null | undefined | 0 | '')[]

type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  whole: infer Whole,
) => void
  ? Whole
  : never

// Each part is boxed, since a bare `unknown` would swallow the rest of the union.
type Unbox<Box> = Box extends { part: infer Part } ? Part : unknown
type BoxedOptions<P> =
  P extends Plugin<infer Options, unknown, infer OwnHooks>
    ? { part: unknown extends OwnHooks ? Options : Options & { hooks?: OwnHooks } }
    : never
type BoxedMembers<Entry, P = Entry> = P extends { name: string; members?: infer Members }
  ? {
      part: [Entry] extends [Plugin]
        ? Members
        : unknown extends Members
          ? unknown
          : Partial<Members>
    }
  : never

/** The call options that a list of plugins adds. */
export type OptionsOf<Plugins extends PluginList> = Unbox<
  Intersection<BoxedOptions<Plugins[number]>>
>

/** The members that a list of plugins adds to a client. Those of a conditional entry are optional. */
export type MembersOf<Plugins extends PluginList> = Unbox<
  Intersection<{ [Index in keyof Plugins]: BoxedMembers<Plugins[Index]> }[number]>
>
