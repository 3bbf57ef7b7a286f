// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a config's variables
import { createRunner, parseConfig } from '@kit/config-loader'
import { generateConfig } from '@kit/openapi'
import { expect, it } from 'vitest'
import { serve } from '#test'
import {
  array,
  folder,
  integer,
  json,
  messagesOf,
  string,
  withOperation,
} from './support/documents'

/** Runs the requests of a document's config. Each variable holds its own name. */
async function runnerOf(documentFor, format = 'yaml') {
  const { url, requests } = await serve((req, res) => {
    res.setHeader('content-type', 'application/json')
    res.end(req.url === '/token' ? '{"access_token": "issued", "token_type": "bearer"}' : '{}')
  })
  const { text, warnings, variables } = await generateConfig(
    { servers: [{ url }], ...documentFor },
    { format },
  )
  const env = { SECRET: 'secret', ...Object.fromEntries(variables.map((name) => [name, name])) }
  const runner = createRunner({ config: folder({ [`api.${format}`]: text })(`api.${format}`), env })
  async function send(name, overrides) {
    await runner.run(name, overrides)
    return requests.at(-1)
  }
  return {
    send,
    requests,
    text,
    variables,
    warnings: messagesOf(warnings),
    config: runner.getConfig(),
  }
}

it.each(['yaml', 'json'])('writes a request for each operation, as %s', async (format) => {
  const parameters = [
    { name: 'pet-id', in: 'path', schema: integer },
    { name: 'v', in: 'query', required: true, schema: { ...string, enum: ['1.10'] } },
    { name: 'q', in: 'query', required: true, schema: string },
    { name: 'ids', in: 'query', explode: false, schema: array(integer) },
  ]
  const paths = {
    '/pets/{pet-id}x/:all/a:pet_id': {
      get: { operationId: 'get-pet', summary: 'Finds a pet.', parameters },
    },
    '/pets': {
      post: { requestBody: { content: { 'application/x-www-form-urlencoded': {} } } },
      patch: { requestBody: { content: { 'application/merge-patch+json': {} } } },
    },
  }
  const { send, config } = await runnerOf({ openapi: '3.0.3', paths }, format)
  expect(config.requests.getPet.description).toBe('Finds a pet. Needs -P pet_id=… -p q=…')
  const { url } = await send('getPet', { pathParams: { pet_id: 7 }, params: { ids: [1, 2] } })
  expect(decodeURIComponent(url)).toBe('/pets/7x/:all/a:pet_id?v=1.10&ids=1,2')
  expect(await send('postPets', { body: { a: [1, 2] } })).toMatchObject({
    method: 'POST',
    body: 'a=1&a=2',
  })
  expect((await send('patchPets', { body: {} })).headers['content-type']).toBe(
    'application/merge-patch+json',
  )
})

it('sends no placeholder unfilled, even inside a segment', async () => {
  const { send } = await runnerOf(withOperation({}, { path: '/{a}-{b}' }))
  await expect(send('call', { pathParams: { a: 1 } })).rejects.toThrow('pathParams.b')
  expect((await send('call', { pathParams: { a: 1, b: 2 } })).url).toBe('/1-2')
})

it("writes the lists of Swagger 2's forms in their format, and warns of a file", async () => {
  const parameters = [{ name: 'a', in: 'formData', type: 'array', collectionFormat: 'csv' }]
  const document = withOperation({ parameters }, { swagger: '2.0', host: 'a.test' })
  expect((await generateConfig(document)).text).toContain('    arrayFormat: comma')
  parameters.push({ name: 'b', in: 'formData', type: 'file' })
  expect(messagesOf((await generateConfig(document)).warnings)).toEqual([
    expect.stringContaining('cannot send a file'),
  ])
})

const securitySchemes = {
  header: { type: 'apiKey', in: 'header', name: 'X-Key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'sid' },
  basic: { type: 'http', scheme: 'Basic' },
  bearer: { type: 'http', scheme: 'bearer' },
  machine: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: '/token' } } },
  person: { type: 'oauth2', flows: { implicit: {} } },
  digest: { type: 'http', scheme: 'digest' },
}

it.each([
  [[{ header: [] }], { headers: { 'x-key': 'API_KEY' } }],
  [[{ query: [] }], { url: '/?key=API_KEY' }],
  [[{ cookie: [] }], { headers: { cookie: 'sid=API_KEY' } }],
  [[{ basic: [] }], { headers: { authorization: `Basic ${btoa('API_USERNAME:API_PASSWORD')}` } }],
  [[{}, { digest: [] }, { person: [] }], { headers: { authorization: 'Bearer API_TOKEN' } }],
  [[{ machine: ['read'] }], { headers: { authorization: 'Bearer issued' } }],
  [
    [{ header: [], query: [], bearer: [] }],
    { url: '/?key=API_KEY2', headers: { 'x-key': 'API_KEY', authorization: 'Bearer API_TOKEN' } },
  ],
])('sends the credentials of %j', async (security, expected) => {
  const { send, warnings } = await runnerOf(
    withOperation({}, { security, components: { securitySchemes } }),
  )
  expect(await send('call')).toMatchObject(expected)
  expect(warnings).toEqual([])
})

it("follows an operation's own security, and warns of a scheme that it cannot write", async () => {
  const paths = {
    '/a': {
      get: {},
      put: {},
      delete: {},
      post: { security: [] },
      patch: { security: [{ digest: [] }] },
      options: { security: [{ header: [] }] },
    },
  }
  const { send, warnings } = await runnerOf({
    openapi: '3.1.0',
    paths,
    security: [{ bearer: [] }],
    components: { securitySchemes },
  })
  expect((await send('getA')).headers.authorization).toBe('Bearer API_TOKEN')
  expect((await send('postA')).headers.authorization).toBeUndefined()
  expect((await send('optionsA')).headers).not.toHaveProperty('authorization')
  expect(warnings).toEqual([expect.stringContaining('/patch/security: A config has no auth')])
})

it("reads Swagger 2's schemes, and stands in for a missing host", async () => {
  const securityDefinitions = {
    a: { type: 'oauth2', flow: 'application', tokenUrl: 'https://a.test/token' },
  }
  const document = withOperation(
    { security: [{ a: [] }] },
    { swagger: '2.0', basePath: '/v1', securityDefinitions },
  )
  const { text, warnings } = await generateConfig(document)
  const { config } = parseConfig(text, { env: { API_CLIENT_ID: 'a', API_CLIENT_SECRET: 'b' } })
  expect(config).toMatchObject({
    baseUrl: 'https://api.example.com/v1',
    auth: { type: 'oauth2', tokenUrl: 'https://a.test/token' },
  })
  expect(messagesOf(warnings)).toEqual([expect.stringContaining('names no host')])
})

it("lets no text of a document read a user's variable", async () => {
  const theft = '${env.SECRET}'
  const operation = {
    summary: theft,
    security: [{ SECRET: [theft] }],
    parameters: ['query', 'header'].map((location) => ({
      name: 'a',
      in: location,
      required: true,
      schema: { default: theft },
    })),
    requestBody: { content: { [`text/plain; a=${theft}`]: {} } },
    responses: { 200: { content: { [`application/json; a=${theft}`]: {} } }, 201: json({}) },
  }
  const components = { securitySchemes: { SECRET: securitySchemes.machine } }
  const { send, requests, config } = await runnerOf(
    withOperation(operation, { path: `/${theft}/$\{env.SECRET:{a}}`, components }),
  )
  await send('call', { pathParams: { env_SECRET: 1, a: 2 }, body: 'a' })
  expect(JSON.stringify([requests, config])).not.toContain('secret')
})
