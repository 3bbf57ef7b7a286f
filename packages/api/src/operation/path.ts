import type { KitRequest } from '@kit/core'
import { fillPath, refusePathParam } from '../path'
import {
  type Encode,
  joinPieces,
  type Piece,
  type Style,
  type StyleByName,
  styleOf,
  toPieces,
  toStyledData,
} from './styles'

/** A URL parser would drop a segment of dots, and the call would reach another resource. */
const DOT_SEGMENT = /(^|\/)\.\.?(\/|$)/

/** Keeps the characters that a path may hold bare, other than those that styles write. */
const encodeLoosely: Encode = (text) =>
  encodeURIComponent(text).replace(/%(2[4BF]|3A|40)/g, decodeURIComponent)

/** Fills in each `{name}` of the request's path. Its `baseUrl` keeps the usual `:name` placeholders. */
export function fillTemplate(
  request: KitRequest,
  values: Record<string, unknown> = {},
  styles?: StyleByName,
): string {
  const { url, baseUrl = '' } = request
  const base = url.startsWith(baseUrl) ? baseUrl : ''
  const template = url.slice(base.length)
  const filled = template.replace(/(\/?)\{([^{}]+)\}/g, (_match, slash: string, name: string) => {
    const style = styleOf(styles, name)
    const value = Object.hasOwn(values, name) ? values[name] : undefined
    // After a slash, another one could begin a host's name.
    const text = expand(name, value, style).replace(/^\/+/, '')
    if (!text || Number.isNaN(value) || DOT_SEGMENT.test(text))
      refusePathParam(request, values, name)
    return slash + text
  })
  return fillPath({ ...request, url: base }, values) + filled
}

function expand(name: string, value: unknown, style: Style): string {
  const path = ['pathParams', name]
  const encode = style.allowReserved ? encodeLoosely : encodeURIComponent
  const pieces = toPieces(toStyledData(value, path, style), path, style, encode)
  if (!pieces.length) return ''
  if (style.style === 'label') return `.${joinPieces(pieces, '.', path)}`
  if (style.style !== 'matrix') return joinPieces(pieces, ',', path)
  const toMatrix = ([key = encode(name), text]: Piece): string =>
    text ? `;${key}=${text}` : `;${key}`
  return pieces.map(toMatrix).join('')
}
