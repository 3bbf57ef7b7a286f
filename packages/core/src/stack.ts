import type { Handler, Plugin } from './contract'
import { type Hooks, mergeHooks } from './hooks'
import { enterLayer } from './layers'
import { acceptsLazySignal, exposeSignal, isAccepting } from './lazy-signal'
import type { KitRequest } from './request'
import { send } from './send'

/** A list of plugins, put together. */
export interface Stack {
  plugins: Map<string, Plugin>
  /** The same plugins, outermost first. */
  ordered: Plugin[]
  handler: Handler
  hooks: Hooks
  members: PropertyDescriptorMap
}

/** Wraps the plugins around the fetch handler by `order`. Of two with one name, the later stays. */
export function compose(...list: Plugin[]): Stack {
  const plugins = new Map(list.map((plugin) => [plugin.name, plugin]))
  const ordered = [...plugins.values()].sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
  const members: PropertyDescriptorMap = {}
  let hooks: Hooks = {}
  for (const plugin of ordered) {
    hooks = mergeHooks(hooks, plugin.hooks, plugin.name)
    Object.assign(members, Object.getOwnPropertyDescriptors(plugin.members ?? {}))
  }
  return { plugins, ordered, handler: ordered.reduceRight(addLayer, send), hooks, members }
}

/** Puts a plugin around `next`, with a way past it for calls that turn it off. */
function addLayer(next: Handler, plugin: Plugin): Handler {
  const wrapped = plugin.wrap?.(next) ?? next
  return acceptsLazySignal((handed: KitRequest) => {
    const handler = handed.options[plugin.name] === false ? next : wrapped
    const request = enterLayer(handed, plugin.order)
    return handler(isAccepting(handler) ? request : exposeSignal(request))
  })
}
