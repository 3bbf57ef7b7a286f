import { createClient } from '@kit/core'
import { compile, transforms } from '@kit/transforms'
import { expectTypeOf } from 'vitest'

const client = createClient({ plugins: [transforms()] })
client('/', { transforms: [{ pick: ['id'], when: { field: 'id', op: 'exists' } }] })
client('/', { transforms: false })
// @ts-expect-error the option needs the plugin
createClient()('/', { transforms: false })

// @ts-expect-error no such action
compile([{ pcik: ['id'] }])
// @ts-expect-error `in` takes a list
compile([{ filter: { field: 'id', op: 'in', value: 1 } }])

const count = (rows: unknown[], { extra }: { extra: number }): number => rows.length + extra
const counter = compile([{ middleware: 'count' }], { middleware: { count } })
expectTypeOf(counter).parameter(1).toEqualTypeOf<{ extra: number } | undefined>()
