const CREDENTIAL_LIKE =
  /auth(?!or)|authoriz|cookie|token|secret|session|passw|credential|signature|jwt|assertion|^(?!sort|idempotency).*key$|^(sig|sid)$/i

/**
 * Whether a header or query parameter says who is asking: it is among a request's `secrets`, or is
 * named as credentials are. When in doubt it says yes.
 */
export function isCredential(name: string, secrets: readonly string[] = []): boolean {
  return secrets.includes(name) || CREDENTIAL_LIKE.test(name)
}
