import { createRunner } from '@kit/config-loader'
import { createClient } from '@kit/core'
import { retry } from '@kit/retry'
import { expectTypeOf } from 'vitest'

const runner = createRunner({ config: 'api.yaml', client: createClient({ plugins: [retry()] }) })

expectTypeOf(runner.run('users')).toEqualTypeOf<Promise<unknown>>()
expectTypeOf(runner.run<string[]>('users')).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(runner.use('count', (rows: unknown[]) => rows.length)).toEqualTypeOf(runner)
expectTypeOf(runner.redact('text')).toEqualTypeOf<string>()
expectTypeOf(runner.redact(new Headers())).toEqualTypeOf<Record<string, string>>()

// @ts-expect-error: not a step
runner.run('users', { transform: [{ pik: ['id'] }] })
// @ts-expect-error: a plain fetch is not a client
createRunner({ config: 'api.yaml', client: fetch })
