/** The longest config that is checked, kept or shared, in characters. */
export const MAX_CONFIG_LENGTH = 100_000

/** Throws for a config that is too long. */
export function checkLength(config: string): void {
  if (config.length > MAX_CONFIG_LENGTH)
    throw new RangeError(
      `The config is longer than ${MAX_CONFIG_LENGTH.toLocaleString('en')} characters.`,
    )
}
