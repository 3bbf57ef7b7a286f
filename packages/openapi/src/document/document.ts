import { parseUrl, redactUrl } from '@kit/core/plugin'
import { MAX_CHAIN } from './limits'
import { isRecord, Node } from './node'
import { excerpt, OpenApiError } from './problems'
import type { ReadError } from './read'

/** A file, or why it could not be had. */
type Opened = Node | ReadError | OpenApiError

const LOOP = `Its references loop, or there are over ${MAX_CHAIN} in a row`

/** The files of one document, and the way from a reference to what it names. */
export class Document {
  readonly root: Node
  readonly version: '2.0' | '3.0' | '3.1'
  /** The schemas whose discriminator has a mapping. */
  readonly mappers: Node[] = []
  /** Files by their URL, and schemas by their `$id` or `$anchor`. */
  readonly #byUrl = new Map<string, Opened>()
  readonly #found = new Map<string, Node | string>()
  #passes = 0

  constructor(root: Node) {
    this.root = root
    this.version = versionOf(root)
    this.addFile(root.file.url, root)
  }

  get size(): number {
    return this.#byUrl.size
  }

  /** The document's own named schemas. */
  get schemas(): Node {
    return this.version === '2.0'
      ? this.follow(this.root.get('definitions'))
      : this.components('schemas')
  }

  components(kind: string): Node {
    return this.follow(this.follow(this.root.get('components')).get(kind))
  }

  knows(url: URL): boolean {
    return this.#byUrl.has(url.href)
  }

  addFile(url: URL, opened: Opened): void {
    this.#byUrl.set(url.href, opened)
    // After a redirect, a file's own references are relative to where it was found.
    if (opened instanceof Node && !this.knows(opened.file.url))
      this.#byUrl.set(opened.file.url.href, opened)
  }

  addTarget(schema: Node): void {
    const scope = scopeOf(schema).href
    const anchor = schema.get('$anchor').text
    for (const url of [schema.has('$id') && scope, anchor && `${scope}#${anchor}`])
      if (url && !this.#byUrl.has(url)) this.#byUrl.set(url, schema)
  }

  /** What the text of `reference` names. If there is no such thing, that is noted as a fault. */
  target(reference: Node): Node | undefined {
    const found = this.lookUp(reference)
    if (found instanceof Node) return found
    reference.fail(found)
  }

  /** As `target`, but it gives the reason for a miss, and notes nothing. */
  lookUp(reference: Node): Node | string {
    if (typeof reference.value !== 'string')
      return 'Expected a reference as text. In YAML, quote one that starts with #'
    const { url } = reference.file
    const scope = scopeOf(reference)
    const found = this.#find(reference.value, scope)
    // Many documents give a schema an `$id`, and still mean their own file by `#`.
    return found instanceof Node || scope === url ? found : this.#find(reference.value, url)
  }

  /** A parameter, reply, body or path that may be a reference, or a chain of them. */
  follow(start: Node): Node {
    let node = start
    for (let count = 0; node.has('$ref'); count++) {
      if (count === MAX_CHAIN) start.refuse(LOOP)
      node = this.target(node.get('$ref')) ?? new Node(undefined, node.file, node.parent, node.key)
    }
    return node
  }

  #find(reference: string, base: URL): Node | string {
    const key = `${base} ${reference}`
    const found = this.#found.get(key) ?? this.#search(reference, base)
    this.#found.set(key, found)
    return found
  }

  #search(reference: string, base: URL): Node | string {
    const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference) ?? []
    const url = address ? parseUrl(address, base)?.href : base.href
    const isAnchor = /^[^/]/.test(fragment)
    const start = this.#byUrl.get(isAnchor ? `${url}#${fragment}` : `${url}`)
    const shown = excerpt(redactUrl(address) + (fragment && `#${fragment}`))
    if (start instanceof OpenApiError) throw start
    if (start instanceof Error) return `Cannot read ${shown}: ${start.message}`

    let node = start
    for (const step of isAnchor ? [] : fragment.split('/').slice(1))
      node &&= this.#child(node, step)
    return node ?? `The reference ${shown} leads to nothing`
  }

  #child(parent: Node, step: string): Node | undefined {
    // Many documents leave a `%` in a name bare.
    const key = [percentDecoded(step), step]
      .map((text) => text.replaceAll('~1', '/').replaceAll('~0', '~'))
      .find((text) => parent.has(text))
    if (key !== undefined) return parent.get(key)
    if (!parent.has('$ref')) return undefined
    // A pointer may pass through a reference, as when all of `schemas` stands in another file.
    if (++this.#passes > MAX_CHAIN) parent.refuse(LOOP)
    const target = this.lookUp(parent.get('$ref'))
    const child = target instanceof Node ? this.#child(target, step) : undefined
    this.#passes--
    return child
  }
}

/** The URL that references at a place are relative to. Each `$id` above it moves that. */
function scopeOf(node: Node): URL {
  const outer = node.parent ? scopeOf(node.parent) : node.file.url
  const id = isRecord(node.value) && node.value.$id
  return (
    (typeof id === 'string' && /^[^#]/.test(id) && parseUrl(id.replace(/#.*/s, ''), outer)) || outer
  )
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function versionOf(root: Node): Document['version'] {
  const stated = root.get(root.has('swagger') && !root.has('openapi') ? 'swagger' : 'openapi')
  if (!stated.exists)
    root.refuse('Expected an OpenAPI document, but it has no "openapi" or "swagger" key')
  const version = stated.text ?? ''
  if (/^2(\.0|$)/.test(version)) return '2.0'
  if (/^3(\.0|$)/.test(version)) return '3.0'
  // Later minor versions keep the schemas of 3.1.
  if (/^3\.\d/.test(version)) return '3.1'
  return stated.refuse(`Version ${excerpt(version)} is not supported. Use Swagger 2 or OpenAPI 3`)
}
