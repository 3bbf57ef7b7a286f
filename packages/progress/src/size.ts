/** The number in a `content-length` header, or `undefined` if it is absent or malformed. */
export function parseLength(header: string | undefined): number | undefined {
  return /^\d{1,15}$/.test(header ?? '') ? Number(header) : undefined
}

/** The bytes in a body, a form's value or a chunk, or `undefined` where only sending can tell. */
export function sizeOf(content: unknown): number | undefined {
  if (typeof content === 'string' || content instanceof URLSearchParams) {
    return new Blob([`${content}`]).size
  }
  if (content instanceof FormData) return sizeOfForm(content)
  const { byteLength, size } = Object(content)
  return byteLength ?? size
}

/** Its values only, since the framing between them is each runtime's own. */
function sizeOfForm(form: FormData): number | undefined {
  // React Native's forms cannot be listed.
  if (!form.forEach) return
  let size = 0
  form.forEach((value) => {
    size += sizeOf(value) ?? Number.NaN
  })
  return Number.isNaN(size) ? undefined : size
}
