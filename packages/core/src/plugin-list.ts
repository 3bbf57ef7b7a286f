import type { Plugin } from './contract'

/**
 * The plugins that client options list, without the gaps that `condition && plugin()` leaves. A
 * function that was not called, or a preset, would pass for a plugin that does nothing.
 */
export function readPlugins(options: { plugins?: unknown; wrap?: unknown }): Plugin[] {
  const list = Object(options.plugins || [])
  // Nor can a function, a list or a plugin stand for the options themselves.
  const isOptions = typeof options === 'object' && !Array.isArray(options) && !options.wrap
  if (isOptions && list[Symbol.iterator]) {
    const plugins: Plugin[] = [...list].filter(Boolean)
    if (plugins.every(isPlugin)) return plugins
  }
  throw new TypeError(
    'Call each plugin and spread a preset: { plugins: [retry(), ...recommended().plugins] }',
  )
}

function isPlugin(plugin: unknown): unknown {
  const { name, wrap, hooks, members, plugins } = Object(plugin)
  return !plugins && (wrap || hooks || members || (typeof plugin === 'object' && name))
}
