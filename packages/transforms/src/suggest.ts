/** The known word that `word` is most likely a slip for. */
export function suggest(word: unknown, known: readonly string[]): string | undefined {
  if (typeof word !== 'string') return
  let best: string | undefined
  let least = word.length > 4 ? 3 : 2
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    if (edits < least) [best, least] = [candidate, edits]
  }
  return best
}

/** The edits from `a` to `b`, where a swap of neighbours counts as one. */
function distance(a: string, b: string): number {
  const table: number[][] = []
  const at = (i: number, j: number): number => table[i]?.[j] ?? Infinity
  for (let i = 0; i <= a.length; i++) {
    const line: number[] = []
    table.push(line)
    for (let j = 0; j <= b.length; j++) {
      const replace = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity
      line.push(i && j ? Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replace, swap) : i + j)
    }
  }
  return at(a.length, b.length)
}
