import { createClient } from '@kit/core'
import { progress } from '@kit/progress'
import { expectTypeOf } from 'vitest'

const client = createClient({ plugins: [progress()] })

client('/', { progress: false })
client('/', {
  progress: { onUpload: ({ total }) => expectTypeOf(total).toEqualTypeOf<number | undefined>() },
})

// @ts-expect-error A listener has to say which direction it is for.
client('/', { progress: () => {} })
// @ts-expect-error The client has no such plugin.
createClient()('/', { progress: false })
