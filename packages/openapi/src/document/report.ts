import { MAX_VISITS } from './limits'
import type { Node, SourceFile } from './node'
import { createLocator } from './parse'
import { OpenApiError, type Problem } from './problems'

/** Past this many warnings, or faults, the rest are not kept. */
const MAX_PROBLEMS = 10_000
/** A line takes a pass over the text to find. */
const MAX_LOCATED = 20

type Noted = [node: Node, message: string]

/** Collects what is wrong with a document. A place that is read twice is reported once. */
export class Report {
  readonly #warnings = new Map<string, Problem>()
  readonly #faults = new Map<string, Noted>()
  #visits = 0

  warn(node: Node, message: string): void {
    this.addWarning({ file: node.file.name, pointer: node.pointer, message })
  }

  addWarning(problem: Problem): void {
    if (this.#warnings.size < MAX_PROBLEMS) this.#warnings.set(JSON.stringify(problem), problem)
  }

  fail(node: Node, message: string): void {
    if (this.#faults.size < MAX_PROBLEMS) this.#faults.set(`${node.id} ${message}`, [node, message])
  }

  /** Counts one visit to a schema against the limit. */
  countVisit(node: Node): void {
    if (++this.#visits > MAX_VISITS)
      node.refuse(`The references lead to over ${MAX_VISITS.toLocaleString('en')} schemas in all`)
  }

  errorAt(node: Node, message: string): OpenApiError {
    return toError([[node, message]])
  }

  /** The warnings. Throws if there was any fault. */
  finish(): Problem[] {
    if (this.#faults.size) throw toError([...this.#faults.values()])
    return [...this.#warnings.values()]
  }
}

function toError(faults: Noted[]): OpenApiError {
  const locators = new Map<SourceFile, ReturnType<typeof createLocator>>()
  const problems = faults.map(([{ file, pointer, keys }, message], index): Problem => {
    const problem = { file: file.name, pointer, message }
    if (file.text === undefined || index >= MAX_LOCATED) return problem
    const locate = locators.get(file) ?? createLocator(file.text, file.name)
    locators.set(file, locate)
    return { ...problem, ...locate(keys) }
  })
  return new OpenApiError(problems)
}
