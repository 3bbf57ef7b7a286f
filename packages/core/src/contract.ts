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
type BoxedMembers<P> = P extends { members?: infer Members } ? { part: Members } : never

/** The call options that a list of plugins adds. */
export type OptionsOf<Plugins extends readonly Plugin[]> = Unbox<
  Intersection<BoxedOptions<Plugins[number]>>
>

/** The members that a list of plugins adds to a client. */
export type MembersOf<Plugins extends readonly Plugin[]> = Unbox<
  Intersection<BoxedMembers<Plugins[number]>>
>
