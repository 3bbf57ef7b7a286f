import { ConfigError } from './error'
import { Budget } from './limits'
import type { Path, Place } from './tree'
import type { ConfigIssue } from './types'

/** All that one loading finds, so that every fault can be told at once. */
export class Report {
  readonly budget: Budget = new Budget()
  readonly secrets: Set<string> = new Set()
  readonly #faults = new Map<string, ConfigIssue>()
  readonly #faultyPaths = new Set<string>()
  readonly #warnings = new Map<string, ConfigIssue>()

  fault(message: string, place: Place, path: Path = []): void {
    this.#faultyPaths.add(JSON.stringify(path))
    add(this.#faults, { message, path, ...place })
  }

  warn(message: string, place: Place, path: Path): void {
    add(this.#warnings, { message, path, ...place })
  }

  hasFaultAt(path: Path): boolean {
    return this.#faultyPaths.has(JSON.stringify(path))
  }

  get warnings(): ConfigIssue[] {
    return inFileOrder(this.#warnings)
  }

  throwIfFaulty(): void {
    if (this.#faults.size) throw new ConfigError(inFileOrder(this.#faults))
  }
}

/** A fault under an anchor is told once, however many aliases lead to it. */
function add(issues: Map<string, ConfigIssue>, issue: ConfigIssue): void {
  const { message, file, line, column, path } = issue
  const key = JSON.stringify([message, file, line ?? path, column])
  if (!issues.has(key)) issues.set(key, issue)
}

function inFileOrder(issues: Map<string, ConfigIssue>): ConfigIssue[] {
  return [...issues.values()].sort(
    (a, b) =>
      (a.file ?? '').localeCompare(b.file ?? '') ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  )
}
