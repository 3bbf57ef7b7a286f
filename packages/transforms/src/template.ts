import { Failure } from './failure'
import { lookUp, readField } from './field'
import type { Row } from './record'
import type { Spec } from './spec'

export interface Template {
  /** Whether it has `{}`. One that does not can make a field that is missing. */
  needsValue: boolean
  fill(value: unknown, row: Row): string
}

/** A scalar as text, or a list of them joined by commas. */
export function toText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Date) return value.toJSON() ?? ''
  if (Array.isArray(value) && value.every((item) => Object(item) !== item)) return value.join()
  throw new Failure('an object cannot be written as text')
}

export function readTemplate(spec: Spec): Template {
  const tokens = spec.text()?.match(/\{\{|\}\}|\{[^{}]*\}|[^{}]+|[{}]/g) ?? []
  if (tokens.some((token) => token === '{' || token === '}')) {
    spec.fault('braces in pairs, as in {name}, or doubled to stand for themselves')
  }
  const pieces = tokens.map((token): ((value: unknown, row: Row) => unknown) => {
    if (token === '{}') return (value) => value
    if (token === '{{' || token === '}}') return () => token[0]
    if (!token.startsWith('{')) return () => token
    const field = readField(spec, token.slice(1, -1).trim())
    return (_value, row) => lookUp(row, field)
  })
  return {
    needsValue: tokens.some((token) => token === '{}'),
    fill: (value, row) => pieces.map((piece) => toText(piece(value, row) ?? '')).join(''),
  }
}
