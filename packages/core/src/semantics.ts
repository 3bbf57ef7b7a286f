/** Whether a method only reads (RFC 9110 §9.2.1). */
export function isSafeMethod(method: string): boolean {
  return ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'TRACE'].includes(method)
}

/** Whether fetch gives this answer to this request a body. It does not touch `response.body`. */
export function hasBody({ method }: { method?: string }, { status }: { status: number }): boolean {
  return method !== 'HEAD' && ![204, 205, 304].includes(status)
}
