/** The request at the start of `text`, which is Latin-1, if it is all there. */
export function parseRequest(text) {
  const headEnd = text.indexOf('\r\n\r\n')
  if (headEnd < 0) return
  const [first, ...lines] = text.slice(0, headEnd).split('\r\n')
  const [method, target] = first.split(' ')
  const headers = lines.map((line) => {
    const [, name, value] = /^([^:]*): ?(.*)$/s.exec(line)
    return [name.toLowerCase(), value]
  })
  const { 'content-length': length = 0, 'transfer-encoding': coding } = Object.fromEntries(headers)
  const start = headEnd + 4
  const [body, size] = coding
    ? unchunk(text, start)
    : [text.slice(start, start + Number(length)), start + Number(length)]
  if (size <= text.length) return { method, target, headers, body, size }
}

function unchunk(text, start) {
  let body = ''
  for (let at = start; ; ) {
    const data = text.indexOf('\r\n', at) + 2
    if (data < 2) return [body, Infinity]
    const length = Number.parseInt(text.slice(at, data), 16)
    body += text.slice(data, data + length)
    at = data + length + 2
    if (!length) return [body, at]
  }
}
