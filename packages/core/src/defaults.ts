/** Lays `options` over `defaults`. Unlike in a spread, an `undefined` option keeps its default. */
export function withDefaults<Defaults extends object>(
  defaults: Defaults,
  options: { [Key in keyof Defaults]?: Defaults[Key] | undefined } = {},
): Defaults {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  return { ...defaults, ...Object.fromEntries(given) }
}
