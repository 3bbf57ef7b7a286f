/** Prints a Markdown table. Numbers are rounded and grouped in thousands. */
export function printTable(head: string[], rows: (string | number)[][]): void {
  const format = (cell: string | number): string =>
    typeof cell === 'number' ? Math.round(cell).toLocaleString('en-US') : cell
  for (const row of [head, head.map(() => '---'), ...rows]) {
    console.log(`| ${row.map(format).join(' | ')} |`)
  }
}
