import type { StepIssue, StepPath } from './errors'
import { getKey, isRow } from './record'
import { suggest } from './suggest'

const MAX_DEPTH = 64
const MAX_PARTS = 10_000

/** What one compilation has found. */
export interface Findings {
  faults: StepIssue[]
  /** Takes the unknown keys that are not near a known one. */
  warn(fault: StepIssue): void
  parts: number
}

/**
 * A value within the steps, not yet trusted, and the way to it. A reader that finds a fault records
 * it and carries on, so that one compilation reports them all. What it builds then is never run.
 */
export class Spec {
  constructor(
    readonly value: unknown,
    readonly path: StepPath,
    private readonly findings: Findings,
  ) {}

  get given(): boolean {
    return this.value !== undefined
  }

  at(key: string): Spec {
    return this.child(key, isRow(this.value) ? getKey(this.value, key) : undefined)
  }

  /** The last key of the path, to be read as a value. */
  key(): Spec {
    return new Spec(this.path.at(-1), this.path, this.findings)
  }

  fault(expected: string, suggestion?: string): undefined {
    this.findings.faults.push({ path: this.path, expected, ...(suggestion && { suggestion }) })
  }

  text(expected = 'text'): string | undefined {
    return typeof this.value === 'string' ? this.value : this.fault(expected)
  }

  oneOf<Word extends string>(words: readonly Word[]): Word | undefined {
    const word = words.find((known) => known === this.value)
    return word ?? this.fault(`one of ${words.join(', ')}`, suggest(this.value, words))
  }

  items(expected: string, least = 0): Spec[] {
    const { value } = this
    if (!Array.isArray(value) || value.length < least) return this.fault(expected) ?? []
    return Array.from(value, (item, index) => this.child(index, item))
  }

  entries(expected: string): Spec[] {
    if (!isRow(this.value)) return this.fault(expected) ?? []
    return Object.keys(this.value).map((key) => this.at(key))
  }

  /** Reports the keys that are not `known`, and returns the known ones that they seem to mean. */
  allowKeys(known: readonly string[]): string[] {
    const expected = `one of the keys ${known.join(', ')}`
    return Object.keys(isRow(this.value) ? this.value : {}).flatMap((key) => {
      if (known.includes(key) || key === 'description' || key.startsWith('x-')) return []
      const meant = suggest(key, known)
      if (meant) this.at(key).fault(expected, meant)
      else this.findings.warn({ path: [...this.path, key], expected })
      return meant ?? []
    })
  }

  /** Whether another step or condition fits. This is also what ends a circular list. */
  fits(): boolean {
    const parts = ++this.findings.parts
    if (parts === MAX_PARTS + 1) this.fault(`at most ${MAX_PARTS} steps and conditions`)
    if (parts > MAX_PARTS) return false
    if (this.path.length > MAX_DEPTH) this.fault(`at most ${MAX_DEPTH} levels of nesting`)
    return this.path.length <= MAX_DEPTH
  }

  private child(key: string | number, value: unknown): Spec {
    return new Spec(value, [...this.path, key], this.findings)
  }
}
