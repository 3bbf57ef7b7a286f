/** Lays `options` over `defaults`. Unlike in a spread, an `undefined` option keeps its default. */
export function withDefaults<Defaults extends object>(
  defaults: Defaults,
  options: { [Key in keyof Defaults]?: Defaults[Key] | undefined } = {},
): Defaults {
  const merged = { ...defaults }
  for (const key of Object.keys(options ?? {}) as (keyof Defaults)[]) {
    const value = options[key]
    if (value !== undefined) merged[key] = value as Defaults[keyof Defaults]
  }
  return merged
}
