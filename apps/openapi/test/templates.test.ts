// Four of OpenAPI's styles are defined as URI templates, so a library for those can check the ones
// that neither validating server reads.
import { createApi, operation } from '@kit/api'
import { parseTemplate } from 'url-template'
import { expect, it } from 'vitest'

const VALUES = [7, 'a b/é,;=', [1, 'x&y'], { r: 1, 'g h': 'a=b' }]
const OPERATORS = { simple: '', label: '.', matrix: ';', form: '?' }

const cases = Object.keys(OPERATORS).flatMap((style) =>
  [false, true].flatMap((explode) => VALUES.map((id) => ({ style, explode, id }))),
)

it.each(cases)('writes $id as $style, exploded: $explode', async ({ style, explode, id }) => {
  const group = style === 'form' ? 'params' : 'pathParams'
  const call = operation({
    path: style === 'form' ? '/' : '/{id}',
    styles: { [group]: { id: { style, explode } } },
  })
  const api = createApi({ endpoints: { call }, fetchHandler: async (url) => Response.json(url) })
  const template = parseTemplate(`/{${OPERATORS[style]}id${explode ? '*' : ''}}`)
  expect((await api.call({ [group]: { id } })).data).toBe(template.expand({ id }))
})
