// What an operation is, in terms that Swagger 2 and OpenAPI 3 are both read into.
import type { Node } from '../document/node'

/** An operation that has been found and named, and whose details have not yet been read. */
export interface Entry {
  /** The name of its endpoint. */
  name: string
  method: string
  path: string
  node: Node
  /** Its path, and before that any which the path refers to. */
  pathItems: Node[]
}

/** As in the `styles` of `operation`. What is OpenAPI's default is left out. */
export interface Style {
  style?: string | undefined
  explode?: boolean | undefined
  allowReserved?: boolean | undefined
  contentType?: string | undefined
}

export interface Parameter {
  name: string
  /** `path`, `query`, `header` or `cookie`, and in Swagger 2 also `body` or `formData`. */
  location: string
  isRequired: boolean
  schema: Node
  style: Style
  node: Node
}

/** One of the forms in which a body or a reply can come. */
export interface Content {
  mediaType: string
  schema: Node
  /** A form of Swagger 2 has these in place of a schema. */
  fields?: Parameter[]
  /** The styles of a form's fields. */
  styles?: [name: string, style: Style][]
  /** One item of a stream, where the document says so. */
  itemSchema?: Node
}

export interface Body {
  isRequired: boolean
  contents: Content[]
  node: Node
}

export interface Reply {
  /** A status, a range such as `4XX`, or `default`. */
  status: string
  contents: Content[]
  node: Node
}

export interface Operation extends Entry {
  parameters: Parameter[]
  body: Body | undefined
  replies: Reply[]
}

/** What differs between the versions. */
export interface Syntax {
  parameter(node: Node, location: string): Pick<Parameter, 'schema' | 'style'>
  body(operation: Node, parameters: Parameter[]): Body | undefined
  replyContents(reply: Node, operation: Node): Content[]
}
