import { escapeLine } from '../output/escape'
import { toGrid } from './grid'
import { batches, type Parts } from './values'

/** A longer cell is printed whole, and pushes the rest of its own row to the right. */
const MAX_PADDED_WIDTH = 60
const NUMBER = /^-?\d[\d.,]*$/
const ASCII = /^[ -~]*$/

/** Columns lined up for reading, with numbers to the right. */
export async function* table(parts: Parts): AsyncGenerator<string> {
  const { columns, rows } = await toGrid(parts)
  if (!columns.length) return yield '(no rows)\n'
  // Its Unicode tables take a while to load, and no other format needs them.
  const { default: stringWidth } = await import('string-width')
  const widthOf = (text: string): number => (ASCII.test(text) ? text.length : stringWidth(text))

  const layout = columns.map((name, index) => {
    const cells = rows.map((row) => row[index] ?? '')
    const widen = (width: number, cell: string): number =>
      Math.max(width, widthOf(escapeLine(cell)))
    return {
      width: Math.min([name, ...cells].reduce(widen, 0), MAX_PADDED_WIDTH),
      isNumeric: cells.every((cell) => !cell || NUMBER.test(cell)),
    }
  })

  function toLine(cells: (string | undefined)[]): string {
    const padded = layout.map(({ width, isNumeric }, index) => {
      const text = escapeLine(cells[index] ?? '')
      const padding = ' '.repeat(Math.max(0, width - widthOf(text)))
      return isNumeric ? padding + text : text + padding
    })
    return `${padded.join('  ').trimEnd()}\n`
  }

  yield toLine(columns) + toLine(layout.map(({ width }) => '-'.repeat(width)))
  for (const batch of batches(rows)) yield batch.map(toLine).join('')
}
