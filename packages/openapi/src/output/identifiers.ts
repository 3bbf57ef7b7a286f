// Makes identifiers from a document's names. Only letters and digits come through.

/** Fixed ranges, since each Node and each TypeScript knows another set of Unicode's letters. */
const WORD = /[a-zA-Z\dÀ-ÖØ-öø-ɏΆΈ-ΊΌΎ-ΡΣ-ώЀ-џא-תء-غف-يก-ฺเ-๎ぁ-ゔァ-ヺー一-龥가-힣]+/g
/** All but the one that begins the next word. The `s` of `URLs` begins none. */
const LEADING_CAPITALS = /^\p{Lu}+(?=\p{Lu}\p{Ll})(?!\p{Lu}s(?!\p{Ll}))|^\p{Lu}+/u
const MAX_LENGTH = 200

function wordsOf(text: string): string[] {
  const words = text.slice(0, MAX_LENGTH).match(WORD) ?? []
  // `GET_USER` has no humps to keep.
  return words.length > 1 && text === text.toUpperCase()
    ? words.map((word) => word.toLowerCase())
    : words
}

function toIdentifier(text: string): string {
  return text.replace(/^(?=[\d\p{M}])/u, '_')
}

function capitalised(words: string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

/** `full-repository` gives `FullRepository`. A text with no letter or digit gives `''`. */
export function pascalCase(text: string): string {
  return toIdentifier(capitalised(wordsOf(text)))
}

/** `repos/get-readme` gives `reposGetReadme`, and `HTTPCheck` gives `httpCheck`. */
export function camelCase(text: string): string {
  const [first = '', ...rest] = wordsOf(text)
  return toIdentifier(
    first.replace(LEADING_CAPITALS, (letters) => letters.toLowerCase()) + capitalised(rest),
  )
}

/** Hands out names, each once. */
export class NamePool {
  readonly #taken: Set<string>
  readonly #nextNumbers = new Map<string, number>()

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved)
  }

  has(name: string): boolean {
    return this.#taken.has(name)
  }

  /** `wanted`, or else that with the lowest number that is free. */
  take(wanted: string): string {
    let name = wanted
    let number = this.#nextNumbers.get(wanted) ?? 2
    while (this.#taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${number++}`
    this.#nextNumbers.set(wanted, number)
    this.#taken.add(name)
    return name
  }
}

/** A copy in the order of `keyOf`, by code unit, which no locale changes. */
export function sortedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[] {
  return Array.from(items, (item) => ({ item, key: keyOf(item) }))
    .sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key))
    .map(({ item }) => item)
}
