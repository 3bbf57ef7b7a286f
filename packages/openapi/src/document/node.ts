import type { Report } from './report'

export interface SourceFile {
  url: URL
  /** What messages call it. */
  name: string
  /** A document that was given as an object has none. */
  text: string | undefined
  report: Report
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * A value of the document that knows its place. It may be of any shape, or missing, so each way to
 * read it gives only what it promises.
 */
export class Node {
  constructor(
    readonly value: unknown,
    readonly file: SourceFile,
    readonly parent?: Node,
    readonly key = '',
  ) {}

  get exists(): boolean {
    return this.value != null
  }

  get isTrue(): boolean {
    return this.value === true
  }

  /** YAML reads an unquoted `404` or `2.0` as a number, even where only text can be meant. */
  get text(): string | undefined {
    return /string|number|boolean/.test(typeof this.value) ? `${this.value}` : undefined
  }

  get keys(): string[] {
    return this.parent ? [...this.parent.keys, this.key] : []
  }

  get pointer(): string {
    return this.keys.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')
  }

  /** The same for all nodes of one place. */
  get id(): string {
    return `${this.file.url}#${this.pointer}`
  }

  has(key: string): boolean {
    const { value } = this
    return (
      typeof value === 'object' &&
      !!value &&
      Object.hasOwn(value, key) &&
      Object(value)[key] !== undefined
    )
  }

  get(key: string): Node {
    return new Node(this.has(key) ? Object(this.value)[key] : undefined, this.file, this, key)
  }

  /** The values of a map. Each has its `key`. */
  members(): Node[] {
    if (isRecord(this.value)) return Object.keys(this.value).map((key) => this.get(key))
    // PHP writes an empty map as an empty list.
    if (this.exists && Object(this.value).length !== 0)
      this.warn('Expected a map, so this is left out')
    return []
  }

  /** The items of a list. */
  items(): Node[] {
    if (Array.isArray(this.value)) return this.value.map((_item, index) => this.get(`${index}`))
    if (this.exists) this.warn('Expected a list, so this is left out')
    return []
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text ?? [])
  }

  warn(message: string): void {
    this.file.report.warn(this, message)
  }

  /** Notes a fault and goes on, so that one run can list them all. */
  fail(message: string): void {
    this.file.report.fail(this, message)
  }

  /** Ends the run at once. */
  refuse(message: string): never {
    throw this.file.report.errorAt(this, message)
  }
}
