const LINK = /<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^",<])*)/g
const PARAMETER = /;\s*([^\s=;"]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^\s;]*)/g

/** The target of the first link with the relation `next` in a `Link` header (RFC 8288). */
export function nextLink(header = ''): string | undefined {
  for (const [, target, parameters = ''] of header.matchAll(LINK)) {
    const pairs = [...parameters.matchAll(PARAMETER)]
    const read = (wanted: string): string =>
      pairs.find(([, name]) => name?.toLowerCase() === wanted)?.[2] ?? ''
    // With an anchor, it is the next page of something else (§3.2).
    if (/[^"]/.test(read('anchor'))) continue
    if (/(^|[\s"])next($|[\s"])/i.test(read('rel'))) return target?.trim()
  }
}
