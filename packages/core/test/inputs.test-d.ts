import { createReadStream } from 'node:fs'
import { createClient, type KitRequest } from '@kit/core'
import { expectTypeOf } from 'vitest'

const baseUrl = new URL('https://a.test')
const client = createClient({ baseUrl }).extend({ baseUrl })
client('/x', { baseUrl })
expectTypeOf<KitRequest['baseUrl']>().toEqualTypeOf<string | undefined>()
expectTypeOf<KitRequest['body']>().toEqualTypeOf<BodyInit | null | undefined>()

declare const bytes: AsyncGenerator<Uint8Array>
declare const numbers: AsyncGenerator<number>
declare const stream: NodeJS.ReadableStream
client('/x', { body: bytes })
client('/x', { body: stream })
client('/x', { body: createReadStream('file') })
// @ts-expect-error: the chunks are not bytes
client('/x', { body: numbers })
// @ts-expect-error: the core encodes no object
client('/x', { body: { a: 1 } })
