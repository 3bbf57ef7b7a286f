import type { Result } from './measure'

const COLUMNS: [heading: string, cell: (result: Result) => string | number][] = [
  ['succeeded', ({ succeeded, calls }) => `${succeeded}/${calls}`],
  ['server saw', ({ requests }) => requests],
  ['duplicate writes', ({ duplicateWrites }) => duplicateWrites],
  ['refreshes', ({ refreshes }) => refreshes],
  ['slowest call', ({ slowest }) => `${Math.round(slowest)} ms`],
]

/** Lays out one row for each client, with the figures aligned under their headings. */
export function formatTable(results: [client: string, result: Result][]): string {
  const width = Math.max(...results.map(([client]) => client.length))
  const line = (name: string, cells: string[]): string =>
    ['', name.padEnd(width), ...cells].join('  ')
  const cellsOf = (result: Result): string[] =>
    COLUMNS.map(([heading, cell]) => `${cell(result)}`.padStart(heading.length))
  const headings = COLUMNS.map(([heading]) => heading)
  const rows = results.map(([client, result]) => line(client, cellsOf(result)))
  return [line('', headings), ...rows].join('\n')
}
