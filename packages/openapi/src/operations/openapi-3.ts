import type { Document } from '../document/document'
import type { Node } from '../document/node'
import { excerpt } from '../document/problems'
import { isConcrete, kindOfMedia } from './media-types'
import type { Content, Style, Syntax } from './model'

const QUERY_STYLES = ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject']
/** The first of each is its default. */
const STYLES = new Map([
  ['path', ['simple', 'label', 'matrix']],
  ['header', ['simple']],
  ['query', QUERY_STYLES],
  ['cookie', ['form', 'cookie']],
])

export function openApi3(document: Document): Syntax {
  return {
    parameter(node, location) {
      const [content] = node.get('content').members()
      if (!content)
        return { schema: node.get('schema'), style: styleOf(node, STYLES.get(location) ?? []) }
      const isJson = kindOfMedia(content.key) === 'json'
      return {
        schema: content.get('schema'),
        style: isJson ? { contentType: 'application/json' } : {},
      }
    },
    body(operation) {
      const node = document.follow(operation.get('requestBody'))
      const contents = contentsOf(node)
      return contents.length
        ? { isRequired: node.get('required').isTrue, contents, node }
        : undefined
    },
    replyContents: contentsOf,
  }

  function contentsOf(owner: Node): Content[] {
    return owner
      .get('content')
      .members()
      .map((given) => {
        const media = document.follow(given)
        return {
          mediaType: given.key,
          schema: media.get('schema'),
          itemSchema: media.get('itemSchema'),
          styles: media
            .get('encoding')
            .members()
            .map((field) => [field.key, fieldStyleOf(field)]),
        }
      })
  }
}

function styleOf(node: Node, allowed: string[]): Style {
  const [usual] = allowed
  let style = node.get('style').text ?? usual
  if (style && !allowed.includes(style)) {
    node.get('style').warn(`The style ${excerpt(style)} is not allowed here, so ${usual} is used`)
    style = usual
  }
  if (style === 'cookie') style = 'form'
  const { value: explode } = node.get('explode')
  const isExplodeUnusual = explode === (style !== 'form') && style !== 'deepObject'
  // GitHub and Azure have marks of their own for a path parameter that spans segments.
  const isReserved = ['allowReserved', 'x-multi-segment', 'x-ms-skip-url-encoding'].some(
    (key) => node.get(key).isTrue,
  )
  return {
    style: style === usual ? undefined : style,
    explode: isExplodeUnusual ? explode : undefined,
    allowReserved: isReserved || undefined,
  }
}

/** Any word on style outranks a field's content type, and so is kept even where it is the default. */
function fieldStyleOf(field: Node): Style {
  if (['style', 'explode', 'allowReserved'].some((key) => field.has(key))) {
    const style = styleOf(field, QUERY_STYLES)
    return { ...style, style: style.style ?? 'form' }
  }
  const contentType = field.get('contentType').text
  return contentType && isConcrete(contentType) ? { contentType } : {}
}
