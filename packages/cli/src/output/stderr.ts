import { onExit } from '../signals'
import { escapeLine } from './escape'

const ERASE_LINE = '\r\x1b[K'
const REDRAW_MS = 100

let isDrawn = false

function erase(): void {
  if (isDrawn) process.stderr.write(ERASE_LINE)
  isDrawn = false
}

/** Writes lines for a person to stderr. They may quote a reply, so they are escaped. */
export function tell(...lines: string[]): void {
  erase()
  process.stderr.write(lines.map((line) => `${escapeLine(line)}\n`).join(''))
}

/** Keeps `describe()` on the last line of a terminal until the returned function is called. */
export function showProgress(describe: () => string): () => void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return () => {}
  const timer = setInterval(() => {
    // A line that wraps cannot be erased, and only ASCII has one column for each character.
    const line = describe().replace(/[^ -~]/gu, '?')
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1))
    isDrawn = true
  }, REDRAW_MS).unref()
  const forget = onExit(erase)
  return () => {
    clearInterval(timer)
    forget()
    erase()
  }
}
