import { distance } from 'fastest-levenshtein'

/** The known word that `word` is probably a slip for. Short words must be closer. */
export function nearMiss(word: string, known: readonly string[]): string | undefined {
  const written = simplify(word)
  const candidates = known.flatMap((name) => {
    const wanted = simplify(name)
    if (Math.abs(written.length - wanted.length) > 2) return []
    const edits = distance(written, wanted)
    const isSwap = edits === 2 && letters(written) === letters(wanted)
    const allowed = isSwap || Math.min(written.length, wanted.length) > 5 ? 2 : 1
    // Any two words of two letters are close.
    return edits <= Math.min(allowed, wanted.length - 2) ? [{ name, edits }] : []
  })
  return candidates.sort((a, b) => a.edits - b.edits)[0]?.name
}

function simplify(word: string): string {
  return word.toLowerCase().replace(/[\s_\p{Cf}-]/gu, '')
}

function letters(word: string): string {
  return [...word].sort().join('')
}
