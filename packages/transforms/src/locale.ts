import { isRow, type Row } from './record'
import type { Spec } from './spec'

interface IntlFormat {
  new (locale: string, options: Row): unknown
  supportedLocalesOf(locale: string): string[]
}

/** Reads `locale` and `options`, once `Format` has accepted them. */
export function readIntl(
  rule: Spec,
  Format: IntlFormat,
): { locale: string; options: Row } | undefined {
  const locale = rule.at('locale').value
  if (!isSupported(locale, Format)) {
    return rule.at('locale').fault('a locale that this runtime knows, such as de-DE')
  }
  const options = rule.at('options').value ?? {}
  if (!isRow(options)) return rule.at('options').fault('an object of Intl options')
  try {
    new Format(locale, options)
    return { locale, options: { ...options } }
  } catch (error) {
    return rule.at('options').fault(`valid Intl options (${(error as Error).message})`)
  }
}

/** For a locale that it does not know, `Intl` would quietly use the machine's. */
function isSupported(locale: unknown, Format: IntlFormat): locale is string {
  try {
    return typeof locale === 'string' && Format.supportedLocalesOf(locale).length > 0
  } catch {
    return false
  }
}
