import type { Document } from '../document/document'
import type { Node } from '../document/node'
import { excerpt } from '../document/problems'
import type { Entry, Operation, Parameter, Reply, Syntax } from './model'
import { openApi3 } from './openapi-3'
import { isCredentialParameter } from './security'
import { swagger2 } from './swagger-2'

const LOCATIONS = ['path', 'query', 'header', 'cookie']
const BODY_LOCATIONS = ['body', 'formData']
/** OpenAPI has the first three ignored, and fetch sets the others. */
const IGNORED_HEADER = /^(accept|content-type|authorization|content-length|host)$/i

/** The names in a path's braces. */
function placeholdersOf(path: string): string[] {
  return [...new Set(Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name]) => `${name}`))]
}

/** Reads the parameters, body and replies of one operation. */
export function readOperation(document: Document, entry: Entry): Operation {
  const { node, method } = entry
  const syntax = (document.version === '2.0' ? swagger2 : openApi3)(document)
  const all = readParameters(document, syntax, entry)
  let body = syntax.body(node, all)
  if (body && /^(GET|HEAD)$/.test(method)) {
    body.node.warn(`fetch cannot send a body with ${method}, so it is left out`)
    body = undefined
  }
  if (/^(TRACE|CONNECT)$/.test(method)) node.warn(`fetch refuses to send ${method}`)

  const replies = document
    .follow(node.get('responses'))
    .members()
    .flatMap((given): Reply[] => {
      const status = given.key === 'default' ? given.key : given.key.toUpperCase()
      if (!/^([1-5](\d\d|XX)|default)$/.test(status)) {
        if (!status.startsWith('X-'))
          given.warn('Expected a status from 100 to 599, so this reply is left out')
        return []
      }
      const reply = document.follow(given)
      return [{ status, contents: syntax.replyContents(reply, node), node: reply }]
    })
  const parameters = all.filter(({ location }) => LOCATIONS.includes(location))
  return { ...entry, ...matchPath(entry, parameters), body, replies }
}

/** An operation's own parameter replaces its path's one of the same name. */
function readParameters(
  document: Document,
  syntax: Syntax,
  { node, pathItems }: Entry,
): Parameter[] {
  const known = document.version === '2.0' ? [...LOCATIONS, ...BODY_LOCATIONS] : LOCATIONS
  const byKey = new Map<string, Parameter>()
  for (const given of [...pathItems, node].flatMap((owner) =>
    document.follow(owner.get('parameters')).items(),
  )) {
    const parameter = document.follow(given)
    if (!parameter.exists) continue
    const name = parameter.get('name').text
    const location = parameter.get('in').text ?? ''
    if (!name || !location)
      parameter.warn('A parameter needs a "name" and an "in", so it is left out')
    else if (!known.includes(location))
      parameter.warn(`A parameter cannot be in ${excerpt(location)}, so it is left out`)
    else if (location !== 'header' || isSendable(parameter, name))
      byKey.set(
        location === 'body'
          ? location
          : `${location} ${location === 'header' ? name.toLowerCase() : name}`,
        {
          name,
          location,
          // An auth plugin supplies a credential, where no type can see it.
          isRequired:
            parameter.get('required').isTrue && !isCredentialParameter(document, name, location),
          node: parameter,
          ...syntax.parameter(parameter, location),
        },
      )
  }
  return [...byKey.values()]
}

function isSendable(header: Node, name: string): boolean {
  const isValid = /^[\w!#$%&'*+.^`|~-]+$/.test(name)
  if (!isValid) header.warn(`A header cannot be named ${excerpt(name)}, so it is left out`)
  return isValid && !IGNORED_HEADER.test(name)
}

/** Makes the path's placeholders and the path parameters agree. */
function matchPath(
  { path: given, node }: Entry,
  parameters: Parameter[],
): Pick<Operation, 'path' | 'parameters'> {
  const declared = new Map(
    parameters.filter(({ location }) => location === 'path').map((item) => [item.name, item]),
  )
  const spanning = new Set<string>()
  // Google's `{+name}` and Amazon's `{name+}` stand for several segments.
  const path = withoutQueryParameters(withBraces(given, declared), parameters).replace(
    /\{\+([^{}]+)\}|\{([^{}]+)\+\}/g,
    (match, before?: string, after?: string) => {
      const name = declared.has(match.slice(1, -1)) ? match.slice(1, -1) : `${before ?? after}`
      spanning.add(name)
      return `{${name}}`
    },
  )

  const inPath = placeholdersOf(path).map((name): Parameter => {
    const nothing = node.get('parameters').get(name)
    const parameter = declared.get(name) ?? {
      name,
      location: 'path',
      schema: nothing,
      style: {},
      node: nothing,
    }
    if (!declared.delete(name))
      node.warn(`The placeholder ${excerpt(name)} has no parameter, so it takes text or a number`)
    const style = spanning.has(name) ? { ...parameter.style, allowReserved: true } : parameter.style
    return { ...parameter, style, isRequired: true }
  })
  for (const { name, node: unused } of declared.values())
    unused.warn(
      `The path ${excerpt(path)} has no placeholder ${excerpt(name)}, so the parameter is left out`,
    )
  return {
    path,
    parameters: [...inPath, ...parameters.filter(({ location }) => location !== 'path')],
  }
}

/** Some frameworks leave a route's own `:id` in the document. */
function withBraces(path: string, declared: Map<string, Parameter>): string {
  return path.replace(/(?<=\/):(\w+)/g, (match, name: string) =>
    declared.has(name) && !path.includes(`{${name}}`) ? `{${name}}` : match,
  )
}

/** Some documents repeat a query parameter in the path, as in `/search?q={q}`. It is sent once. */
function withoutQueryParameters(path: string, parameters: Parameter[]): string {
  const fields = new Set(
    parameters
      .filter(({ location }) => location === 'query')
      .map(({ name }) => `${name}={${name}}`),
  )
  return path.replace(/\?(?![^{]*\})(.*)/s, (_match, query: string) => {
    const rest = query.split('&').filter((field) => !fields.has(field))
    return rest.length ? `?${rest.join('&')}` : ''
  })
}
