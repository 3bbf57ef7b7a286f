import { isCredential } from '@kit/core'
import { isPem } from './connection'
import { proxySecrets } from './proxy-url'
import type { Config, RequestConfig, Settings } from './types'

/** Every value to hide, longest first so that hiding one never leaves part of another showing. */
export function listSecrets(config: Config, fromEnvironment: Iterable<string>): string[] {
  const written = [config, ...Object.values(config.requests)].flatMap(credentialsOf)
  const { ca = '', key = '', passphrase = '' } = config.tls || {}
  written.push(...proxySecrets(config.proxy || ''), passphrase, isPem(key) ? key : '')
  const secrets = new Set([...fromEnvironment, ...written].map((secret) => secret.trim()))
  // Authorities are public, and a bundle of them is too long for the pattern that hides secrets.
  if (isPem(ca) && !ca.includes('PRIVATE KEY')) secrets.delete(ca.trim())
  return [...secrets].filter(Boolean).sort((a, b) => b.length - a.length)
}

function credentialsOf(
  settings: Settings & Partial<RequestConfig & Pick<Config, 'baseUrl'>>,
): string[] {
  const { auth, headers, params, pathParams, body, path, baseUrl } = settings
  const query = new URLSearchParams((path ?? baseUrl)?.split('?')[1])
  const found = named([headers, params, pathParams, body, Object.fromEntries(query)])
  // A reply may repeat the token of `Bearer abc` by itself.
  found.push(headers?.authorization?.replace(/^\S+ +/, '') ?? '')
  if (!auth) return found
  switch (auth.type) {
    case 'apiKey':
      return [...found, auth.value]
    case 'bearer':
      return [...found, auth.token]
    case 'basic':
      // Some APIs take their key as the user name.
      return [...found, auth.password || auth.username]
    case 'oauth2':
      return [...found, auth.clientSecret, ...named(auth.params)]
  }
}

/** The text under each key that is named like a credential, at any depth. */
function named(value: unknown, isSecret = false): string[] {
  if (typeof value === 'string') return isSecret ? [value] : []
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, child]) =>
    named(child, isSecret || isCredential(key)),
  )
}
