// The native engine backtracks, so a server's text could make a pattern such as `(a+)+$` run for
// years. This one follows all of a pattern's paths at once, in time linear in the text. The native
// engine still checks the syntax and matches single characters, so those mean what they always do.
import type { Spec } from './spec'

const MAX_LENGTH = 1000
const MAX_SIZE = 5000
const TOKEN =
  /\\u[dD][89abAB]..\\u[dD][c-fC-F]..|\\[pPu]\{[^}]*\}|\\u....|\\x..|\\c.|\\.|\[(?:\\.|[^\]\\])*\]|\(\?(?::|<[^=!][^>]*>)?|(?:[*+?]|\{[\d,]+\})\??|./gsu
const LOOKAROUND_OR_BACKREFERENCE = /^(\(\?|\\[1-9k])$/
const SHORT_COUNTS: Record<string, string> = { '*': '0,', '+': '1,', '?': '0,1' }

interface State {
  /** Must match at the current position for the path to go on. */
  test?: RegExp
  consumes?: boolean
  next: State[]
}

/** A part of a pattern. It is built anew for each repetition, given the state that follows it. */
interface Piece {
  size: number
  build(next: State): State
}

const MATCHED: State = { next: [] }

export function readRegex(pattern: Spec, flags: Spec): ((text: string) => boolean) | undefined {
  const letters = flags.value ?? ''
  const valid = typeof letters === 'string' && /^(?!.*(.).*\1)[ims]*$/.test(letters.slice(0, 4))
  if (!valid) flags.fault('any of the flags i, m and s')
  const source = pattern.text('a regular expression as text')
  if (source === undefined) return
  if (source.length > MAX_LENGTH) return pattern.fault(`at most ${MAX_LENGTH} characters`)
  try {
    new RegExp(source, 'u')
  } catch (error) {
    return pattern.fault(`a regular expression (${(error as Error).message.split(': ').at(-1)})`)
  }
  const tokens: string[] = source.match(TOKEN) ?? []
  if (tokens.some((token) => LOOKAROUND_OR_BACKREFERENCE.test(token))) {
    return pattern.fault('a regular expression without lookaround, modifiers or backreferences')
  }
  const { size, build } = parseChoice(tokens, `${valid ? letters : ''}uy`)
  if (!(size <= MAX_SIZE)) {
    return pattern.fault(`at most ${MAX_SIZE} parts once counts such as {3} are written out`)
  }
  const start = build(MATCHED)
  return (text) => matches(start, text)
}

/** Takes tokens up to the end of the group. */
function parseChoice(tokens: string[], flags: string): Piece {
  let sequence: Piece[] = []
  const choices = [sequence]
  for (let token = tokens.shift(); token && token !== ')'; token = tokens.shift()) {
    if (token === '|') {
      sequence = []
      choices.push(sequence)
    } else if (token.startsWith('(')) sequence.push(parseChoice(tokens, flags))
    else if (/^[*+?{]/.test(token)) sequence.push(repeat(sequence.pop() as Piece, token))
    else {
      const test = new RegExp(token, flags)
      const consumes = !/^(\^|\$|\\b|\\B)$/.test(token)
      sequence.push({ size: 1, build: (next) => ({ test, consumes, next: [next] }) })
    }
  }
  return {
    size: choices.flat().reduce((sum, { size }) => sum + size, choices.length),
    build: (next) => ({
      next: choices.map((pieces) => pieces.reduceRight((after, { build }) => build(after), next)),
    }),
  }
}

function repeat(piece: Piece, count: string): Piece {
  const bounds = SHORT_COUNTS[count.charAt(0)] ?? count.replace(/[{}?]/g, '')
  const [least, most = least] = bounds.split(',')
  const required = Number(least)
  const optional = most ? Number(most) - required : 1
  return {
    size: piece.size * (required + optional) + optional + 1,
    build(next) {
      let state = next
      for (let left = optional; left > 0; left--) {
        const fork: State = { next: [next] }
        fork.next.push(piece.build(most ? state : fork))
        state = fork
      }
      for (let left = required; left > 0; left--) state = piece.build(state)
      return state
    },
  }
}

function matches(start: State, text: string): boolean {
  const seenAt = new Map<State, number>()
  let waiting: State[] = []
  for (let at = 0; at <= text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) {
    const active = [start, ...waiting]
    waiting = []
    for (let state = active.pop(); state; state = active.pop()) {
      if (state === MATCHED) return true
      if (seenAt.get(state) === at) continue
      seenAt.set(state, at)
      if (state.test) state.test.lastIndex = at
      if (state.test?.test(text) === false) continue
      for (const next of state.next) (state.consumes ? waiting : active).push(next)
    }
  }
  return false
}
