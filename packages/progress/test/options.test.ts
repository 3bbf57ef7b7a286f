import { createClient } from '@kit/core'
import { progress } from '@kit/progress'
import { expect, it, onTestFinished, vi } from 'vitest'
import { serve } from '#test'
import { end, text } from './reports'

it('leaves a call with no listener untouched', async () => {
  const response = new Response('ok')
  const body = new Blob([text])
  const fetchHandler = vi.fn(async () => response)
  const client = createClient({ fetchHandler, plugins: [progress()] })
  expect(await client('/', { method: 'POST', body })).toBe(response)
  expect(fetchHandler.mock.calls[0][1].body).toBe(body)
})

it("replaces one of the client's listeners with the call's, and keeps the other", async () => {
  const { url } = await serve()
  const [onDownload, onUpload, own] = [vi.fn(), vi.fn(), vi.fn()]
  const client = createClient({ plugins: [progress({ onDownload, onUpload })] })
  await (await client(url, { method: 'POST', body: 'a', progress: { onDownload: own } })).text()
  expect(onDownload).not.toHaveBeenCalled()
  expect(own).toHaveBeenLastCalledWith(end(2), expect.objectContaining({ url }))
  expect(onUpload).toHaveBeenLastCalledWith(end(1), expect.objectContaining({ url }))
})

it('names an option that is of the wrong kind', async () => {
  expect(() => progress({ onUpload: 1 })).toThrow('onUpload must be a function')
  expect(() => progress(() => {})).toThrow('progress must be an object')
  const client = createClient({ fetchHandler: vi.fn(), plugins: [progress()] })
  await expect(client('/', { progress: { onDownload: 'a' } })).rejects.toThrow('onDownload must')
})

it('logs a failing listener once a transfer, and carries on', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const { url, requests } = await serve()
  const onUpload = () => {
    throw new Error('broken')
  }
  const plugins = [progress({ onUpload, onDownload: async () => onUpload() })]
  const response = await createClient({ plugins })(url, { method: 'POST', body: text })
  expect([await response.text(), requests[0].body]).toEqual(['ok', text])
  expect(log).toHaveBeenCalledTimes(2)
})
