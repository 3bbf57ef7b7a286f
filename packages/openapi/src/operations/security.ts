import type { Document } from '../document/document'
import type { Node } from '../document/node'

/** The document's security schemes, by name. */
export function securitySchemes(document: Document): Map<string, Node> {
  const schemes =
    document.version === '2.0'
      ? document.root.get('securityDefinitions')
      : document.components('securitySchemes')
  return new Map(schemes.members().map((scheme) => [scheme.key, document.follow(scheme)]))
}

/** Whether a parameter repeats what an API key's scheme already says. */
export function isCredentialParameter(document: Document, name: string, location: string): boolean {
  return [...securitySchemes(document).values()].some(
    (scheme) =>
      scheme.get('in').text === location &&
      scheme.get('name').text?.toLowerCase() === name.toLowerCase(),
  )
}
