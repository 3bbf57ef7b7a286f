import { randomUUID } from 'node:crypto'

/**
 * A form as `multipart/form-data`, in parts that leave its files unread. The runtime's own encoder
 * does not tell the length, without which some servers refuse an upload.
 */
export function encodeForm(form: FormData): { parts: (Buffer | Blob)[]; type: string } {
  const boundary = `----formdata-${randomUUID()}`
  const parts: (Buffer | Blob)[] = []
  const write = (text: string): number => parts.push(Buffer.from(text))
  for (const [name, value] of form) {
    write(`--${boundary}\r\nContent-Disposition: form-data; name="${quote(withCrlf(name))}"`)
    if (typeof value === 'string') write(`\r\n\r\n${withCrlf(value)}`)
    else {
      if (value.name) write(`; filename="${quote(value.name)}"`)
      write(`\r\nContent-Type: ${value.type || 'application/octet-stream'}\r\n\r\n`)
      parts.push(value)
    }
    write('\r\n')
  }
  write(`--${boundary}--\r\n`)
  return { parts, type: `multipart/form-data; boundary=${boundary}` }
}

function withCrlf(text: string): string {
  return text.replace(/\r\n?|\n/g, '\r\n')
}

function quote(name: string): string {
  return name.replace(/["\r\n]/g, encodeURIComponent)
}
