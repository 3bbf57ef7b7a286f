// A mistake must give one error, which underlines the mistake and says what is wrong with it.
import { beforeAll, describe, expect, it } from 'vitest'
import { diagnose } from './support/compile'

const PRELUDE = `
import { createApi, request } from '@kit/api'
import { type ClientOptions, createClient } from '@kit/core'
import { recommended } from '@kit/preset'
import { retry } from '@kit/retry'
type Book = { title: string }
const client = createClient({ plugins: [retry()] })
const api = createApi({ client, endpoints: { list: { path: '/' }, one: { path: '/:id' } } })
`.split('\n')

const NOT_A_SETTING = 'Not a setting. Is it misspelt, or does the client lack the plugin?'

// Each row is a setting, the text to underline, and a part of the message.
const WRONG_VALUES = [
  ["credentials: 'includ'", 'credentials', `Did you mean '"include"'?`],
  ['hooks: { befor() {} }', 'befor', "Did you mean to write 'before'?"],
]
const WRONG_API_VALUES = [
  ...WRONG_VALUES,
  ["strategy: 'softfail'", 'strategy', `Did you mean '"softFail"'?`],
  ["parse: 'jsno'", 'parse', 'keyof Formats'],
  ["rejectCancelled: 'yes'", 'rejectCancelled', "to type 'boolean | undefined'"],
  ['response: 5', 'response', 'StandardSchemaV1'],
]
const WRONG_PLUGIN_VALUES = [['retry: { dealy: 1 }', 'dealy', "Did you mean to write 'delay'?"]]
const WRONG_NAMES = [
  ["baseURL: '/'", 'baseURL', "Did you mean to write 'baseUrl'?"],
  ["redirect: 'error', timeout: 5", 'timeout', "'timeout' does not exist"],
]
const WRONG_ENDPOINT_NAMES = [
  ["metod: 'POST'", 'metod', NOT_A_SETTING],
  ['timeout: 5', 'timeout', NOT_A_SETTING],
]
const WRONG_ENTRIES = ['retry', 'recommended()', '[retry()]', 'Promise.resolve(retry())'].map(
  (entry) => [`plugins: [retry(), ${entry}]`, entry, 'Write [retry()], not [retry].'],
)

const FOR_A_CLIENT = [...WRONG_VALUES, ...WRONG_NAMES, ...WRONG_ENTRIES]
const FOR_A_CALL = [...WRONG_API_VALUES, ...WRONG_PLUGIN_VALUES, ...WRONG_NAMES]

// The setting goes in place of the ellipsis.
const PLACES = Object.entries({
  'createClient({ … })': FOR_A_CLIENT,
  'client.extend({ … })': FOR_A_CLIENT,
  'void ({ … } satisfies ClientOptions)': FOR_A_CLIENT,
  "createApi({ client, …, endpoints: { list: { path: '/' } } })": FOR_A_CALL,
  "createApi({ client, endpoints: { a: { path: '/' }, b: { path: '/', … } } })": [
    ...WRONG_API_VALUES,
    ...WRONG_PLUGIN_VALUES,
    ...WRONG_ENDPOINT_NAMES,
  ],
  "createApi({ endpoints: { a: { path: '/', … } } })": WRONG_ENDPOINT_NAMES,
  'createApi({ endpoints: { … } })': [["get: { path: '/' }", 'get', 'This name is taken']],
  "api.get('/x', { … })": FOR_A_CALL,
  "api.get<Book>('/x', { … })": FOR_A_CALL,
  "api.request('/x', { … })": FOR_A_CALL,
  "api.request<Book>('/x', { … })": FOR_A_CALL,
  "api.request('list', { … })": FOR_A_CALL,
  'api.request(…)': [["'one'", "'one'", 'This endpoint needs options']],
  'api.list({ … })': FOR_A_CALL,
  'api.one({ pathParams: { id: 1 }, … })': FOR_A_CALL,
  "request('/x', { client, … })": FOR_A_CALL,
  "request<Book>('/x', { … })": [...WRONG_API_VALUES, ...WRONG_NAMES],
  "request<Book>('/x', { client, retry: 1, … })": WRONG_API_VALUES,
})

const lines = [
  ...PRELUDE,
  ...PLACES.flatMap(([place, rows]) => rows.map(([setting]) => place.replace('…', setting))),
]
let errors

beforeAll(() => {
  errors = diagnose(['mistakes.ts'], { 'mistakes.ts': lines.join('\n') })
}, 120_000)

it('finds no fault in the code that the mistakes share', () => {
  expect(errors.filter(({ line }) => line <= PRELUDE.length)).toEqual([])
})

describe.each(PLACES)('%s', (place, rows) => {
  it.each(rows)('points at the mistake in %s', (setting, underlined, wording) => {
    const found = errors.filter(({ line }) => lines[line - 1] === place.replace('…', setting))
    expect(found).toMatchObject([{ underlined, message: expect.stringContaining(wording) }])
    // Only a call with a type argument has several overloads to choose from.
    if (!place.includes('<Book>')) expect(found[0].message).not.toContain('overload')
  })
})
