/** The marks that make a terminal or an editor reorder the text around them. */
const REORDERING = '\\u202a-\\u202e\\u2066-\\u2069'
const IN_LINE = new RegExp(`[\\p{Cc}\\u2028\\u2029${REORDERING}]`, 'gu')
const IN_TEXT = /(?![\t\n]|\r\n)\p{Cc}/gu
const IN_JSON = new RegExp(`[\\u007f-\\u009f\\u2028\\u2029${REORDERING}]`, 'g')
const SHORT: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' }

const spell = (char: string): string =>
  SHORT[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Spells out whatever could steer a terminal or begin a line. */
export function escapeLine(text: string): string {
  return text.replace(IN_LINE, spell)
}

/** Spells out control codes, and keeps tabs and line breaks. */
export function escapeText(text: string): string {
  return text.replace(IN_TEXT, spell)
}

/** Escapes the control codes that `JSON.stringify` leaves. The value stays the same. */
export function escapeJson(json: string): string {
  return json.replace(IN_JSON, spell)
}
