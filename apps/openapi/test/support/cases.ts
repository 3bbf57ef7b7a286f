// Each case is an operation, the options of a good call, and those of a call that breaks the schema.
// A server that lets the second through has not understood the first either.

const integer = { type: 'integer' }
const binary = { type: 'string', format: 'binary' }
const object = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})
const array = (items) => ({ type: 'array', items, minItems: 2, maxItems: 2 })

const SHAPES = {
  value: { schema: integer, good: 7, bad: 'x' },
  list: { schema: array(integer), good: [1, 2], bad: [1, 'x'] },
  object: {
    schema: object({ r: integer, g: integer }),
    good: { r: 1, g: 2 },
    bad: { r: 1, g: 'x' },
  },
}
const GROUPS = {
  path: 'pathParams',
  query: 'params',
  header: 'headers',
  cookie: 'cookieParams',
  formData: 'body',
}

function parameterCase(name, parameter, { good, bad }) {
  const options = (value) => ({ [GROUPS[parameter.in]]: { id: value } })
  return {
    name,
    path: parameter.in === 'path' ? '/{id}' : '',
    operation: { parameters: [{ name: 'id', required: true, ...parameter }] },
    good: options(good),
    bad: options(bad),
  }
}

/** Every combination that OpenAPI defines. */
const STYLES = [
  ...['simple', 'label', 'matrix'].map((style) => [
    'path',
    style,
    [false, true],
    ['value', 'list', 'object'],
  ]),
  ['query', 'form', [false, true], ['value', 'list', 'object']],
  ['query', 'spaceDelimited', [false], ['list', 'object']],
  ['query', 'pipeDelimited', [false], ['list', 'object']],
  ['query', 'deepObject', [true], ['object']],
  ['header', 'simple', [false, true], ['value', 'list', 'object']],
  ['cookie', 'form', [false], ['value', 'list', 'object']],
]

const styled = STYLES.flatMap(([location, style, explodes, shapes]) =>
  explodes.flatMap((explode) =>
    shapes.map((shape) =>
      parameterCase(
        `${location} ${style} ${explode ? 'exploded ' : ''}${shape}`,
        { in: location, style, explode, schema: SHAPES[shape].schema },
        SHAPES[shape],
      ),
    ),
  ),
)

const text = { type: 'string', enum: ['a/b:c &=+é?#%'] }
const texts = { good: text.enum[0], bad: 'a' }

function bodyCase(name, type, media, good, bad) {
  const operation = { requestBody: { required: true, content: { [type]: media } } }
  return { name, path: '', operation, good: { body: good }, bad }
}

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'
const file = new File(['hello'], 'a.txt')
const otherType = { body: 'a', headers: { 'content-type': 'text/csv' } }

/** A form with one field of a shape. */
function fieldCase(name, type, shape, encoding) {
  const { schema, good, bad } = SHAPES[shape]
  const media = { schema: object({ id: schema }), encoding: encoding && { id: encoding } }
  return bodyCase(name, type, media, { id: good }, { body: { id: bad } })
}

export const OPENAPI_3 = [
  ...styled,
  parameterCase('query by default', { in: 'query', schema: SHAPES.list.schema }, SHAPES.list),
  parameterCase(
    'query as JSON',
    { in: 'query', content: { 'application/json': { schema: SHAPES.object.schema } } },
    SHAPES.object,
  ),
  parameterCase(
    'header as JSON',
    { in: 'header', content: { 'application/json': { schema: SHAPES.object.schema } } },
    SHAPES.object,
  ),
  parameterCase(
    'query with reserved text',
    { in: 'query', allowReserved: true, schema: text },
    texts,
  ),
  ...['path', 'query', 'cookie'].map((location) =>
    parameterCase(`${location} text`, { in: location, schema: text }, texts),
  ),
  ...['application/json', 'application/merge-patch+json'].map((type) =>
    bodyCase(`body of ${type}`, type, { schema: SHAPES.object.schema }, SHAPES.object.good, {
      body: SHAPES.object.bad,
    }),
  ),
  bodyCase('body of a JSON string', 'application/json', { schema: text }, texts.good, {
    body: texts.bad,
  }),
  bodyCase('body of text', 'text/plain', { schema: text }, texts.good, { body: texts.bad }),
  bodyCase('body of XML', 'application/xml', { schema: { type: 'string' } }, '<a/>', otherType),
  bodyCase(
    'body of bytes',
    'application/octet-stream',
    { schema: binary },
    new Uint8Array([0, 255]),
    otherType,
  ),
  bodyCase(
    'form with text',
    FORM,
    { schema: object({ id: text }) },
    { id: texts.good },
    { body: { id: texts.bad } },
  ),
  fieldCase('form with a list', FORM, 'list'),
  fieldCase('form with a JSON object', FORM, 'object', { contentType: 'application/json' }),
  fieldCase('form with a comma list', FORM, 'list', { style: 'form', explode: false }),
  fieldCase('form with a pipe list', FORM, 'list', { style: 'pipeDelimited', explode: false }),
  fieldCase('form with a deep object', FORM, 'object', { style: 'deepObject', explode: true }),
  fieldCase('multipart with a list', MULTIPART, 'list'),
  fieldCase('multipart with an object', MULTIPART, 'object'),
  bodyCase(
    'multipart with files',
    MULTIPART,
    {
      schema: object({ one: binary, many: array(binary), id: integer }),
      encoding: { one: { contentType: 'text/plain' } },
    },
    { one: file, many: [file, file], id: 1 },
    { body: { one: file, many: [file, file], id: 'x' } },
  ),
]

const collection = (location, collectionFormat) =>
  parameterCase(
    `${location} ${collectionFormat}`,
    { in: location, ...SHAPES.list.schema, collectionFormat },
    SHAPES.list,
  )

export const SWAGGER_2 = [
  ...['csv', 'ssv', 'pipes', 'multi'].map((format) => collection('query', format)),
  collection('path', 'csv'),
  collection('header', 'csv'),
  { ...collection('formData', 'csv'), consumes: [FORM] },
  {
    name: 'body',
    path: '',
    operation: {
      parameters: [{ name: 'body', in: 'body', required: true, schema: SHAPES.object.schema }],
    },
    good: { body: SHAPES.object.good },
    bad: { body: SHAPES.object.bad },
    consumes: ['application/json'],
  },
]

/** The document of some cases. The endpoint of the case at `index` is `c${index}`. */
export function documentOf(version, cases) {
  const paths = cases.map(({ path, operation, consumes }, index) => [
    `/c${index}${path}`,
    {
      post: {
        ...operation,
        consumes,
        operationId: `c${index}`,
        responses: { 204: { description: 'Accepted' } },
      },
    },
  ])
  const key = version === '2.0' ? 'swagger' : 'openapi'
  return JSON.parse(
    JSON.stringify({
      [key]: version,
      info: { title: 'Cases', version: '1' },
      paths: Object.fromEntries(paths),
    }),
  )
}
