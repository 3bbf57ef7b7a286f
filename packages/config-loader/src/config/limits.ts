import { ConfigError } from './error'
import type { Place } from './tree'

/** For one file or text. */
export const MAX_SIZE: number = 4 * 1024 * 1024
const MAX_DEPTH = 64
export const MAX_EXTENDS_DEPTH = 16
export const MAX_FILES = 100

const MAX_VALUES = 250_000
const MAX_CHARACTERS = 16 * 1024 * 1024

/** Ends the loading at once, for a fault after which nothing more can be checked. */
export function refuse(message: string, place: Place = {}): never {
  throw new ConfigError([{ message, path: [], ...place }])
}

export function checkDepth(depth: number, place: Place): void {
  if (depth > MAX_DEPTH) {
    refuse(`Nested more than ${MAX_DEPTH} levels deep, or contains itself`, place)
  }
}

/** Counts what a config grows to, since aliases and variables let a small file stand for a lot. */
export class Budget {
  #values = 0
  #characters = 0

  spend(characters: number, place: Place): void {
    this.#characters += characters
    if (++this.#values > MAX_VALUES) {
      refuse(`More than ${MAX_VALUES} keys and values once aliases are expanded`, place)
    }
    if (this.#characters > MAX_CHARACTERS) {
      refuse('More than 16 MiB of text once aliases and variables are expanded', place)
    }
  }
}
