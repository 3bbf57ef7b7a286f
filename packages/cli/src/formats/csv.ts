import { escapeText } from '../output/escape'
import { toGrid } from './grid'
import { batches, type Parts } from './values'

// Spreadsheets skip leading spaces, and in East Asian locales also take the full-width signs.
const FORMULA = /^\s*[=+\-@＝＋－＠]/
const NEGATIVE_NUMBER = /^-\d[\d.,]*(e[+-]?\d+)?$/i

function toField(cell = ''): string {
  const isFormula = FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell)
  const text = (isFormula ? "'" : '') + escapeText(cell)
  return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** A header and a record for each row. No cell can become a formula. */
export async function* csv(parts: Parts): AsyncGenerator<string> {
  const { columns, rows } = await toGrid(parts)
  if (!columns.length) return
  // Readers skip a blank line, so a lone empty field is quoted.
  const toLine = (cells: (string | undefined)[]): string =>
    `${columns.map((_, index) => toField(cells[index])).join(',') || '""'}\n`
  yield toLine(columns)
  for (const batch of batches(rows)) yield batch.map(toLine).join('')
}
