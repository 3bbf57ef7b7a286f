import { parseUrl } from '@kit/core/plugin'
import type { Document } from '../document/document'
import type { Node } from '../document/node'
import type { Entry } from './model'

/** The document's first server, as a `baseUrl`. It may be a path alone. The default is a remote document's origin. */
export function baseUrlOf(document: Document): string | undefined {
  const { root } = document
  if (document.version !== '2.0')
    return (
      serversOf(root)[0] ?? (root.get('servers').items().length ? undefined : toBaseUrl('/', root))
    )
  const host = root.get('host').text
  const schemes = root.get('schemes').texts()
  const scheme = schemes.includes('http') && !schemes.includes('https') ? 'http' : 'https'
  return toBaseUrl(`${host ? `${scheme}://${host}` : ''}${root.get('basePath').text ?? '/'}`, root)
}

/** The server of an operation that is not served from the document's first. */
export function ownServerOf(document: Document, { node, pathItems }: Entry): string | undefined {
  const servers = [node, ...pathItems].map(serversOf).find((list) => list.length)
  if (!servers) return undefined
  const usual = baseUrlOf(document)
  return usual && servers.includes(usual) ? undefined : servers[0]
}

function serversOf(owner: Node): string[] {
  return owner
    .get('servers')
    .items()
    .flatMap((server) => {
      const fill = (match: string, name: string): string =>
        server.get('variables').get(name).get('default').text ?? match
      return toBaseUrl(server.get('url').text?.replace(/\{([^{}]+)\}/g, fill) ?? '', owner) ?? []
    })
}

/** Only an `http` or `https` URL or a path will do, without credentials, query or placeholder. */
function toBaseUrl(text: string, { file }: Node): string | undefined {
  if (!text || /[{}]/.test(text)) return undefined
  const isRemote = file.url.protocol !== 'file:'
  if (!isRemote && /^\/(?![/\\])/.test(text))
    return parseUrl(text)?.pathname.replace(/\/+$/, '').replace(/^\/+/, '/') || undefined
  const url = parseUrl(text.startsWith('//') && !isRemote ? `https:${text}` : text, file.url)
  return url && /^https?:$/.test(url.protocol)
    ? url.origin + url.pathname.replace(/\/+$/, '')
    : undefined
}
