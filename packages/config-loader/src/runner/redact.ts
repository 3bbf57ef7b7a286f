import { type HeadersInput, isCredential, type Plugin } from '@kit/core'
import { toBase64 } from '../config/encodings'
import type { LoadedConfig } from '../config/types'
import { headerPairs } from './headers'

/** Hides the secrets of one config. */
export interface Redactor {
  text(text: string): string
  headers(headers: HeadersInput): Record<string, string>
  /** The value of a header or a form's field. */
  field(name: string, value: string): string
  /** Hides a value that a run has come upon, such as a cookie's. Only the latest 1,000 are kept. */
  learn(secret: string): void
  /** Changes the error and its causes in place, so that it keeps its class. */
  error(error: unknown): void
  /** Cleans errors before a client's own hooks can log them. */
  hooks: NonNullable<Plugin['hooks']>
}

export const HIDDEN = '***'
/** A shorter value, such as a page size of `1`, is hidden only where it is a whole word. */
const MIN_LENGTH_INSIDE_WORDS = 4
const MAX_CAUSES = 8
const MAX_LEARNT = 1000
/** The most that a browser keeps of a cookie. A pattern cannot hold text of any length. */
const MAX_LEARNT_LENGTH = 4096

const USER_INFO = /(?<=\/\/)[^/?#\s]*@/g
const QUERY_PAIR = /(^|[?&])([^=&?#\s]{1,100})=[^&#\s]*/g
const JSON_PAIR = /"([\w.-]{1,100})"(\s*:\s*)"[^"\\]*(?:\\.[^"\\]*)*"/g

export function createRedactor({ config, secrets }: LoadedConfig): Redactor {
  const auths = [config, ...Object.values(config.requests)].flatMap(({ auth }) => auth || [])
  const keyNames = auths.flatMap((auth) =>
    auth.type === 'apiKey' && auth.name ? auth.name.toLowerCase() : [],
  )
  const logins = auths.flatMap((auth) =>
    auth.type === 'basic' ? toBase64(`${auth.username}:${auth.password}`) : [],
  )
  const known = [...secrets.flatMap(spellings), ...logins]
  const learnt = new Set<string>()
  let pattern = toPattern(known)
  let isPatternStale = false
  const isSecretName = (name: string): boolean => isCredential(name.toLowerCase(), keyNames)

  function learn(value: string): void {
    const secret = value.slice(0, MAX_LEARNT_LENGTH)
    // A cookie of `1` or `200` would hide the number of an attempt, or a status.
    if (secret.length < MIN_LENGTH_INSIDE_WORDS) return
    // Deleted first, so that a value which comes again counts as the latest.
    if (!learnt.delete(secret)) isPatternStale = true
    if (learnt.add(secret).size > MAX_LEARNT) learnt.delete(learnt.values().next().value as string)
  }

  function text(given: string): string {
    if (isPatternStale) pattern = toPattern([...known, ...[...learnt].flatMap(spellings)])
    isPatternStale = false
    return (pattern ? given.replace(pattern, HIDDEN) : given)
      .replace(USER_INFO, `${HIDDEN}@`)
      .replace(QUERY_PAIR, (pair, start, name) =>
        isSecretName(name) ? `${start}${name}=${HIDDEN}` : pair,
      )
      .replace(JSON_PAIR, (pair, name, colon) =>
        isSecretName(name) ? `"${name}"${colon}"${HIDDEN}"` : pair,
      )
  }

  function field(name: string, value: string): string {
    return isSecretName(name) ? HIDDEN : text(value)
  }

  function headers(given: HeadersInput): Record<string, string> {
    return Object.fromEntries(
      headerPairs(given).flatMap(([name, value]) =>
        value === undefined ? [] : [[name, field(name, `${value}`)]],
      ),
    )
  }

  function error(thrown: unknown, depth = 0): void {
    if (!(thrown instanceof Error) || depth > MAX_CAUSES) return
    // Consoles also print an error's own fields, such as a circuit's `key` or a bad URL's `input`.
    for (const key of new Set(['stack', 'message', ...Object.keys(thrown)])) {
      const shown: unknown = Reflect.get(thrown, key)
      if (typeof shown !== 'string' || key === 'name' || key === 'code') continue
      const value = text(shown)
      if (value !== shown)
        Reflect.defineProperty(thrown, key, { value, writable: true, configurable: true })
    }
    error(thrown.cause, depth + 1)
  }

  const ofAttempt = (_request: unknown, event: { error?: unknown }): void => error(event.error)
  const hooks: Redactor['hooks'] = {
    onError: (_request, thrown) => error(thrown),
    onTimeout: (_request, thrown) => error(thrown),
    onRetry: ofAttempt,
    onRetryRefused: ofAttempt,
    onPoll: ofAttempt,
  }
  return { text, headers, field, learn, error, hooks }
}

/** The ways in which a value is written once it has been put in a URL, a form or JSON. */
function spellings(secret: string): string[] {
  const inForm = `${new URLSearchParams({ '': secret })}`.slice(1)
  // An error's message has a URL without its user info and query.
  const inMessage = secret.replace(USER_INFO, '').replace(/\/?([?#].*)?$/s, '')
  // Encoding throws on half of a surrogate pair, which the trip through a form has replaced.
  const wellFormed = decodeURIComponent(inForm.replaceAll('+', ' '))
  return [
    secret,
    // As part of a host name.
    secret.toLowerCase(),
    inForm,
    encodeURI(wellFormed),
    encodeURIComponent(wellFormed),
    JSON.stringify(secret).slice(1, -1),
    inMessage.length < MIN_LENGTH_INSIDE_WORDS ? '' : inMessage,
    ...partsOfUrl(secret),
  ]
}

/** A circuit is named by its origin alone, and a failed look-up by its host. */
function partsOfUrl(secret: string): string[] {
  try {
    const { origin, host, hostname, pathname } = new URL(secret)
    return host ? [(origin + pathname).replace(/\/$/, ''), origin, host, hostname] : []
  } catch {
    return []
  }
}

function toPattern(secrets: string[]): RegExp | undefined {
  const choices = [...new Set(secrets)]
    .filter((secret) => secret.trim() && !HIDDEN.includes(secret))
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      return secret.length < MIN_LENGTH_INSIDE_WORDS
        ? `(?<![A-Za-z\\d])${literal}(?![A-Za-z\\d])`
        : literal
    })
  return choices.length ? new RegExp(choices.join('|'), 'g') : undefined
}
