import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import * as kit from '@kit/api'
import { generateEndpoints } from '@kit/openapi'
import { transformSync } from 'esbuild'
import { onTestFinished } from 'vitest'
import { serve } from '#test'

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
export const string = { type: 'string' }
export const integer = { type: 'integer' }
export const array = (items) => ({ type: 'array', items })
export const json = (schema) => ({ content: { 'application/json': { schema } } })

/** An object schema. A name that ends in `!` is required. */
export function object(properties, more = {}) {
  const names = Object.keys(properties)
  return {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name.replace('!', ''), properties[name]])),
    required: names.filter((name) => name.endsWith('!')).map((name) => name.slice(0, -1)),
    ...more,
  }
}

export const withSchemas = (schemas, more = {}) => ({
  openapi: '3.1.0',
  components: { schemas },
  ...more,
})

/** A document with one operation, named `call`. */
export const withOperation = (operation, { method = 'post', path = '/', ...more } = {}) => ({
  ...(more.swagger ? {} : { openapi: '3.1.0' }),
  paths: { [path]: { [method]: { operationId: 'call', ...operation } } },
  ...more,
})

/** A folder with these files that lasts for the test. It gives the path of a name. */
export function folder(files) {
  const root = mkdtempSync(join(tmpdir(), 'kit-openapi-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content, null, 2))
  }
  return (name = '') => join(root, name)
}

/** The exports of a generated module. */
export function run(text) {
  const module = { exports: {} }
  new Function('module', 'require', transformSync(text, { loader: 'ts', format: 'cjs' }).code)(
    module,
    () => kit,
  )
  return module.exports
}

/** The API of a document, against a loopback server. */
export async function apiOf(document, answer, options = {}) {
  const { text, warnings } = await generateEndpoints(document, options)
  const { url, requests } = await serve(answer)
  return {
    api: kit.createApi({ baseUrl: url, endpoints: run(text).endpoints }),
    requests,
    warnings,
    text,
  }
}

export const messagesOf = (problems) =>
  problems.map(({ pointer, message }) => `${pointer}: ${message}`)
