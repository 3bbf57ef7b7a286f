const CREDENTIAL_LIKE =
  /auth(?!or)|authoriz|cookie|token|secret|session|passw|credential|signature|jwt|assertion|^(?!sort|idempotency).*key$|^(sig|sid)$/i

/**
 * Whether a header or query parameter may hold a credential: it is among a request's `secrets`, or
 * is named as credentials are. When in doubt it says yes, so use it to decide what to hide.
 */
export function isCredential(name: string, secrets: readonly string[] = []): boolean {
  return isListed(name, secrets) || CREDENTIAL_LIKE.test(name)
}

/** Whether a plugin has listed the name. It may have written a header's name in any case. */
export function isListed(name: string, secrets: readonly string[]): boolean {
  return secrets.some((secret) => secret === name || secret.toLowerCase() === name)
}
