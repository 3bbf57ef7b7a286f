const LINK = /<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^",<])*)/g
const PARAMETER = /;\s*([^\s=;"]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^\s;]*)/g

/** The target of the first link with the relation `next` in a `Link` header (RFC 8288). */
export function nextLink(header = ''): string | undefined {
  for (const [, target, parameters = ''] of header.matchAll(LINK)) {
    const rel = [...parameters.matchAll(PARAMETER)].find(
      ([, name]) => name?.toLowerCase() === 'rel',
    )
    if (/(^|[\s"])next($|[\s"])/i.test(rel?.[2] ?? '')) return target?.trim()
  }
}
