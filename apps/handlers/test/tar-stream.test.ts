import { createClient } from '@kit/core'
import { progress } from '@kit/progress'
import { pack } from 'tar-stream'
import { expect, it, vi } from 'vitest'
import { serve } from '#test'

it("uploads and counts a stream that is not Node's own", async () => {
  const { url, requests } = await serve()
  const body = pack()
  body.entry({ name: 'notes.txt' }, 'in the file')
  body.finalize()
  const onUpload = vi.fn()
  await createClient({ plugins: [progress({ onUpload })] })(url, { method: 'PUT', body })
  expect(requests[0].body).toContain('in the file')
  expect([requests[0].body.length, onUpload.mock.lastCall[0].loaded]).toEqual([2048, 2048])
})
