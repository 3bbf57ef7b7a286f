// Each case is a document, and code that must compile after its output. In that code, `is<A, B>()`
// holds if each is assignable to the other, and a line that starts with `!` must not compile.
import { array, integer, json, object, ref, string, withOperation, withSchemas } from './documents'

const v30 = { openapi: '3.0.3' }
const extending = (parent, own) => ({ allOf: [ref(parent), object(own)] })
const taking = (name, schemas, type = 'application/json') =>
  withOperation(
    {
      requestBody: { required: true, content: { [type]: { schema: ref(name) } } },
      responses: { 200: json(ref(name)) },
    },
    { components: { schemas } },
  )
const replying = (responses, more) => withOperation({ responses }, more)
const content = (type, schema) => ({ content: { [type]: { schema } } })
const binary = { type: 'string', format: 'binary' }

export const CASES = {
  'plain values': [
    withSchemas({
      A: object({
        'a!': string,
        b: integer,
        'c-d': array({ type: 'boolean' }),
        e: {},
        f: false,
        g: { ...string, default: 'x' },
      }),
    }),
    `is<A, { a: string; b?: number; 'c-d'?: boolean[]; e?: unknown; f?: never; g?: string }>()
    is<A['e'], unknown>()`,
  ],
  'nullable in every form': [
    withSchemas(
      {
        A: { ...string, nullable: true },
        B: { allOf: [ref('O')], nullable: true },
        C: { ...ref('O'), nullable: true },
        D: { ...string, enum: ['a'], nullable: true },
        E: array({ ...integer, 'x-nullable': true }),
        F: { oneOf: [string, ref('O')], nullable: true },
        G: { type: ['object', 'null'], allOf: [ref('O')] },
        H: { anyOf: [ref('O'), { type: 'null' }] },
        I: { oneOf: [ref('O'), { nullable: true }] },
        J: { allOf: [ref('O'), { nullable: true }] },
        O: object({ 'a!': string }),
      },
      v30,
    ),
    `is<[A, B, C, D, E], [string | null, O | null, O | null, 'a' | null, (number | null)[]]>()
    is<[I, J], [O | null, O | null]>()
    is<[F, G, H], [string | O | null, O | null, O | null]>()`,
  ],
  'enums and constants': [
    withSchemas({
      A: { enum: ['a', -1.5, true, null, [1], { b: 2 }] },
      B: { const: '' },
      C: { type: 'string', oneOf: [{ const: 'x' }, { const: 'y' }] },
      D: { ...string, enum: [true, 'maybe'] },
      E: { ...string, enum: [1.1] },
      F: { ...integer, enum: [2 ** 63] },
      G: { const: null },
    }),
    `is<A, 'a' | -1.5 | true | null | [1] | { b: 2 }>()
    is<[B, C, D, E, F, G], ['', 'x' | 'y', 'true' | 'maybe', string, number, null]>()`,
    ['/components/schemas/E/enum'],
  ],
  'additional properties': [
    withSchemas({
      A: { type: 'object' },
      B: { additionalProperties: integer },
      C: object({ 'id!': integer, tags: array(string) }, { additionalProperties: string }),
      D: { type: 'object', additionalProperties: false },
      E: { patternProperties: { '^x': integer }, additionalProperties: false },
      F: { allOf: [ref('D'), object({ 'a!': string })] },
    }),
    `is<[A, B, E], [Record<string, unknown>, Record<string, number>, Record<string, number>]>()
    fits<C>({ id: 1, tags: ['a'], other: 'b' })
    ! fits<C>({ id: 1, other: true })
    ! fits<D>({ a: 1 })
    fits<F>({ a: 'a' })`,
  ],
  'closed and open objects among inherited properties': [
    withSchemas({
      Base: object({ 'id!': integer, tags: array(string) }),
      A: {
        allOf: [
          ref('Base'),
          { oneOf: [object({ 'text!': string }), { additionalProperties: false }] },
        ],
      },
      B: { allOf: [ref('Base')], additionalProperties: string },
    }),
    `fits<A>({ id: 1 })
    fits<B>({ id: 1, tags: [], other: 'a' })
    ! fits<B>({ id: 1, other: true })`,
  ],
  tuples: [
    withSchemas({
      A: { prefixItems: [string, integer], minItems: 2, items: false },
      B: {
        prefixItems: [string, { type: ['number', 'null'] }],
        minItems: 1,
        items: { type: 'boolean' },
      },
    }),
    'is<[A, B], [[string, number], [string, (number | null)?, ...boolean[]]]>()',
  ],
  'required beside its properties': [
    withSchemas({
      Base: object({ a: string, b: array(string) }),
      A: { allOf: [ref('Base'), { required: ['a', 'b'] }] },
      B: object({ a: string, b: integer }, { oneOf: [{ required: ['a'] }, { required: ['b'] }] }),
      Loop: object({ next: { allOf: [ref('Loop'), { required: ['next'] }] } }),
    }),
    `is<[A['a'], A['b']], [string, string[]]>()
    ! fits<A>({ a: 'a' })
    fits<B>({ b: 1 })
    ! fits<B>({})
    ! fits<B>({ a: 1 })`,
  ],
  'what stands beside a reference, in 3.1': [
    withSchemas({ O: object({ 'a!': string }), A: { ...ref('O'), ...object({ 'b!': string }) } }),
    'is<A, { a: string; b: string }>()',
  ],
  'what stands beside a reference, in 3.0': [
    withSchemas(
      { O: object({ 'a!': string }), A: { ...ref('O'), ...object({ 'b!': string }) } },
      v30,
    ),
    'is<A, O>()',
  ],
  cycles: [
    withSchemas({
      Tree: object({ children: array(ref('Tree')) }),
      Json: { anyOf: [string, array(ref('Json')), { additionalProperties: ref('Json') }] },
      A: { allOf: [ref('B'), object({ a: string })] },
      B: { allOf: [ref('A')] },
      Self: ref('Self'),
    }),
    `fits<Tree>({ children: [{ children: [] }] })
    fits<Json>({ a: ['b', { c: 'd' }] })
    ! fits<Json>({ a: [1] })
    is<[A, Self], [{ a?: string }, unknown]>()`,
    ['/components/schemas/B', '/components/schemas/Self'],
  ],
  'a discriminator over oneOf': [
    withSchemas({
      Pet: {
        oneOf: [ref('Cat'), ref('Dog'), ref('Fish'), ref('List')],
        discriminator: {
          propertyName: 'kind',
          mapping: { cat: '#/components/schemas/Cat', kitten: 'Cat', list: 'List' },
        },
      },
      Cat: object({ 'kind!': string, 'lives!': integer }),
      Dog: object({ 'bark!': string }),
      Fish: object({ 'kind!': { enum: ['fish'] } }),
      List: array(string),
    }),
    `is<Exclude<Pet, List>['kind'], 'cat' | 'kitten' | 'Dog' | 'fish'>()
    is<Extract<Pet, { kind: 'Dog' }>['bark'], string>()
    fits<Pet>(['a'])
    ! fits<Pet>({ kind: 'cat', bark: 'a' })
    is<Cat['kind'], string>()`,
  ],
  'alternatives that extend their parent': [
    withSchemas({
      Pet: object(
        { 'kind!': string, name: string },
        {
          oneOf: [ref('Cat'), ref('Dog')],
          discriminator: { propertyName: 'kind', mapping: { cat: 'Cat', dog: 'Dog' } },
        },
      ),
      Cat: extending('Pet', { 'lives!': integer }),
      Dog: extending('Pet', { 'bark!': string }),
      Owned: extending('Pet', { 'owner!': string }),
    }),
    `is<Cat, { kind: 'cat'; name?: string; lives: number }>()
    is<Pet, Cat | Dog>()
    is<Owned['kind'], 'cat' | 'dog'>()`,
  ],
  'a discriminator by inheritance': [
    {
      swagger: '2.0',
      definitions: {
        Pet: object({ 'kind!': string }, { discriminator: 'kind' }),
        Dog: { allOf: [{ $ref: '#/definitions/Pet' }, object({ 'bark!': string })] },
        Puppy: { allOf: [{ $ref: '#/definitions/Dog' }], 'x-ms-discriminator-value': 'pup' },
      },
    },
    `is<Pet['kind'], 'Pet' | 'Dog' | 'pup'>()
    is<Extract<Pet, { kind: 'pup' }>['bark'], string>()
    is<Puppy['kind'], 'pup'>()`,
  ],
  'readOnly and writeOnly, at any depth': [
    taking('Team', {
      Team: object({ 'users!': array(ref('User')), tag: ref('Tag') }),
      User: object({
        'id!': ref('Id'),
        'password!': { ...string, writeOnly: true },
        friend: ref('User'),
      }),
      Id: { ...integer, readOnly: true },
      Tag: object({ name: string }),
    }),
    `is<keyof User, 'id' | 'friend'>()
    is<keyof UserInput, 'password' | 'friend'>()
    is<[CallOperation['body'], CallOperation['response']], [TeamInput, Team]>()
    fits<TeamInput>({ users: [{ password: 'a', friend: { password: 'b' } }] })
    ! fits<TagInput>({})`,
  ],
  'readOnly that one part of an allOf adds': [
    taking('Club', {
      Base: object({ 'name!': string, 'street!': string, next: ref('Club') }),
      Club: extending('Base', { name: { readOnly: true } }),
    }),
    `is<keyof ClubInput, 'street' | 'next'>()
    is<Club['name'], string>()`,
  ],
  'two discriminators of one schema': [
    withSchemas({
      Mapped: object(
        { 'type!': string },
        { discriminator: { propertyName: 'type', mapping: { a: 'A' } } },
      ),
      Plain: object({ 'type!': string }, { discriminator: { propertyName: 'type' } }),
      A: extending('Mapped', {}),
      B: extending('Plain', {}),
      C: object({ 'type!': string }),
      One: { oneOf: [ref('A')], discriminator: { propertyName: 'type' } },
      Two: { oneOf: [ref('B')], discriminator: { propertyName: 'type', mapping: { b: 'B' } } },
      Lost: {
        oneOf: [ref('C')],
        discriminator: { propertyName: 'type', mapping: { c: 'c.yaml' } },
      },
    }),
    "is<[One['type'], Two['type'], Lost['type']], ['a', 'b', string]>()",
    ['/components/schemas/Lost/discriminator/mapping/c'],
  ],
  'a mapping that leaves out a child': [
    withSchemas({
      Result: object(
        { 'class!': string },
        { discriminator: { propertyName: 'class', mapping: { a: 'A' } } },
      ),
      A: extending('Result', {}),
      B: extending('Result', { class: { enum: ['b'] } }),
      C: extending('Result', { sails: integer }),
      NewA: extending('A', { note: string }),
    }),
    "is<[B['class'], Result['class']], ['b', 'a' | 'b' | 'C']>()",
  ],
  'a discriminator that each alternative already pins': [
    withSchemas({
      A: object({ 'type!': { ...integer, enum: [1] } }),
      B: { allOf: [object({ 'type!': { const: 2 } })] },
      Both: {
        oneOf: [ref('A'), ref('B'), object({ 'type!': { const: 3 } })],
        discriminator: { propertyName: 'type', mapping: { 1: 'A', 2: 'B' } },
      },
    }),
    "is<Both['type'], 1 | 2 | 3>()",
  ],
  'binary parts': [
    taking(
      'Upload',
      {
        Upload: object({
          'a!': binary,
          b: array({ contentMediaType: 'image/png' }),
          c: { ...string, contentMediaType: 'image/png', contentEncoding: 'base64' },
        }),
      },
      'multipart/form-data',
    ),
    `fits<CallOperation['body']>({ a: new Blob(), b: [new Uint8Array()], c: 'aGk=' })
    ! fits<UploadForm>({ a: 'a.png' })
    is<Upload['a'], string>()`,
  ],
  'what cannot be expressed': [
    withSchemas({
      A: { not: string },
      B: { type: 'int' },
      C: object({ a: 'string' }, { if: {} }),
      D: { $dynamicRef: '#a' },
    }),
    `is<[A, B, C['a'], D], [unknown, unknown, unknown, unknown]>()
    fits<C>({ more: 1 })`,
    ['A/not', 'B/type', 'C/if', 'C/properties/a', 'D/$dynamicRef'].map(
      (end) => `/components/schemas/${end}`,
    ),
  ],
  'too many combinations': [
    withSchemas({
      A: {
        allOf: Array.from({ length: 18 }, (_, n) => ({
          oneOf: [object({ [`a${n}`]: string }), object({ [`b${n}`]: string })],
        })),
      },
    }),
    'is<A, unknown>()',
    ['/components/schemas/A'],
  ],
  'schemas named like globals': [
    {
      ...replying({ 200: content('image/png') }),
      components: {
        schemas: {
          Blob: string,
          Array: array(string),
          Record: {},
          string: string,
          Promise: string,
          '1': string,
          用户: string,
        },
      },
    },
    `is<CallOperation['response'], globalThis.Blob>()
    is<[BlobSchema, Array, _1, 用户], [string, string[], string, string]>()`,
    ['/components/schemas/Blob'],
  ],
  'several successes': [
    replying({ 200: json(string), 201: json(integer), 204: {}, default: json(array(string)) }),
    `is<CallOperation['response'], string | number | null>()
    is<CallOperation['errors'], { default: string[] }>()`,
  ],
  'a reply with no content': [replying({ 200: {} }), "is<CallOperation['response'], unknown>()"],
  'only 204': [replying({ 204: json(string) }), "is<CallOperation['response'], null>()"],
  'only default': [
    replying({ default: json(string) }),
    'is<CallOperation, { response: string }>()',
  ],
  streams: [
    replying({ 200: content('application/x-ndjson', array(integer)) }),
    "is<CallOperation['response'], AsyncIterable<number>>()",
  ],
  'a whole call': [
    withOperation(
      {
        parameters: [
          { name: 'a-b', in: 'path', schema: integer },
          { name: 'q', in: 'query', required: true, schema: string },
          { name: 'X-Key', in: 'header', required: true, schema: string },
          { name: 'Authorization', in: 'header', required: true, schema: string },
        ],
        responses: { 200: json(string), 404: json(integer), '5xx': json(array(string)), 503: {} },
      },
      {
        path: '/{a-b}',
        components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'x-key' } } },
      },
    ),
    `const api = createApi({ endpoints, strategy: 'softFail' })
    const { error } = await api.call({ pathParams: { 'a-b': 1 }, params: { q: 'a' } })
    if (error?.status === 404) fits<number | null>(error.data)
    if (error?.status === 500) fits<string[] | null>(error.data)
    ! if (error?.status === 503) fits<string[] | null>(error.data)
    ! api.call({ pathParams: { 'a-b': 1 } })
    ! api.call({ params: { q: 'a' } })`,
  ],
}
