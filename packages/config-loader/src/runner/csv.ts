import Papa from 'papaparse'

/** One object for each record, keyed by the first line. Every cell stays text. */
export function parseCsv(text: string): Record<string, string>[] {
  const { data, errors } = Papa.parse<string[]>(text, {
    delimitersToGuess: [',', ';', '\t'],
    skipEmptyLines: true,
  })
  // A single column has no delimiter to find.
  const fault = errors.find(({ type }) => type !== 'Delimiter')
  if (fault) throw new SyntaxError(fault.message)
  const names = distinct(data[0] ?? [])
  return data.slice(1).map((cells, index) => {
    if (cells.length > names.length)
      throw new SyntaxError(`Row ${index + 1} has more cells than the header`)
    // The library's own objects would lose a column named `__proto__`.
    return Object.fromEntries(cells.map((cell, column) => [names[column], cell]))
  })
}

/** Numbers a repeated name, as `id`, `id_2`, so that no column is lost. */
function distinct(names: string[]): string[] {
  const taken = new Set(names)
  const counts = new Map<string, number>()
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1
    while (count > 1 && taken.has(`${name}_${count}`)) count++
    counts.set(name, count)
    const unique = count > 1 ? `${name}_${count}` : name
    taken.add(unique)
    return unique
  })
}
