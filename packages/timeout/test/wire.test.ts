import { execFile } from 'node:child_process'
import { getEventListeners } from 'node:events'
import { setTimeout as pause } from 'node:timers/promises'
import { promisify } from 'node:util'
import { createClient, readBody, rebuildResponse, release } from '@kit/core'
import { deadline, TimeoutError, timeout } from '@kit/timeout'
import { describe, expect, it, vi } from 'vitest'
import { handlers, rejection, serve } from '#test'

const LIMIT = 500
const stall = (_req, res) =>
  res.setHeader('content-type', 'application/x-www-form-urlencoded').write('part')

async function drain(body, onChunk = () => {}) {
  let size = 0
  for await (const chunk of body) {
    size += chunk.length
    await onChunk()
  }
  return size
}

const expectClosed = (requests) =>
  vi.waitFor(() => expect(requests).toMatchObject([{ closed: true }]), 5000)

describe.each(handlers)('on %s', (_name, fetchHandler) => {
  describe.each([
    ['attempt', timeout],
    ['deadline', deadline],
  ])('the %s limit', (kind, plugin) => {
    const client = createClient({ fetchHandler, plugins: [plugin(LIMIT)] })

    it("ends a wait for headers, beside the caller's signal", async () => {
      const { url, requests } = await serve(() => {})
      const onTimeout = vi.fn()
      const error = await rejection(
        client(url, { signal: new AbortController().signal, hooks: { onTimeout } }),
      )
      expect(error).toBeInstanceOf(TimeoutError)
      expect(error).toMatchObject({ kind, ms: LIMIT })
      expect(onTimeout).toHaveBeenCalledExactlyOnceWith(error.request, error)
      await expectClosed(requests)
    })

    it('ends every kind of whole read of a body that stalls', async () => {
      const { url, requests } = await serve(stall)
      const reads = [
        ...['json', 'text', 'arrayBuffer', 'blob', 'formData'].map(
          (name) => (response) => response[name](),
        ),
        (response) => response.body && response.text(),
        (response) => readBody({}, response, 100),
        (response) => rebuildResponse(response, new ReadableStream()).text(),
      ]
      const errors = await Promise.all(reads.map((read) => rejection(client(url).then(read))))
      expect(errors.map((error) => error.kind)).toEqual(reads.map(() => kind))
      await vi.waitFor(() => expect(requests.filter(({ closed }) => !closed)).toEqual([]), 5000)
    })

    it('does not cut a stream that flows for longer', async () => {
      const { url } = await serve(async (_req, res) => {
        for (let count = 0; count < 14; count++) await pause(50, res.write('x'))
        res.end()
      })
      const response = await client(url, { [plugin.name]: { idle: LIMIT } })
      expect(await drain(response.body)).toBe(14)
    })
  })

  const client = createClient({ fetchHandler, plugins: [timeout(10_000), deadline(20_000)] })

  it('idle ends a stream that stalls', async () => {
    const { url, requests } = await serve(stall)
    const response = await client(url, { timeout: { idle: 50 } })
    expect(await rejection(drain(response.body))).toMatchObject({ kind: 'idle', ms: 50 })
    await expectClosed(requests)
  })

  it('idle does not blame the server for a slow reader', async () => {
    const { url } = await serve((_req, res) => res.end(Buffer.alloc(300_000)))
    const response = await client(url, { timeout: { idle: LIMIT } })
    const pauses = [LIMIT + 200]
    expect(await drain(response.body, () => pause(pauses.pop() ?? 0))).toBe(300_000)
  })

  it("the caller's abort ends a whole read", async () => {
    const { url, requests } = await serve(stall)
    const controller = new AbortController()
    const read = (await client(url, { signal: controller.signal })).text()
    controller.abort('enough')
    expect(await rejection(read)).toBe('enough')
    await expectClosed(requests)
  })

  it("the caller's abort closes a stream between two reads", async () => {
    const { url, requests } = await serve(stall)
    const controller = new AbortController()
    const chunks = (await client(url, { signal: controller.signal })).body[Symbol.asyncIterator]()
    await chunks.next()
    controller.abort(new Error('enough'))
    await expectClosed(requests)
    await expect(chunks.next()).rejects.toThrow('enough')
  })

  it.each([
    ['whole', (response) => response.text()],
    ['as a stream', (response) => drain(response.body)],
  ])('an abort before the body is read %s fails the read', async (_how, read) => {
    const { url, requests } = await serve(stall)
    const controller = new AbortController()
    const response = await client(url, { signal: controller.signal })
    controller.abort(new Error('enough'))
    await expect(read(response)).rejects.toThrow('enough')
    await expectClosed(requests)
  })

  it.each([
    ['read whole', (response) => response.text()],
    ['streamed', (response) => drain(response.body)],
    ['left half way', (response) => rejection(drain(response.body, () => Promise.reject()))],
    ['released', release],
    ['never read', () => {}],
  ])('a body that is %s leaves no listener', async (_how, use) => {
    const { url } = await serve()
    const { signal } = new AbortController()
    await use(await client(url, { signal }))
    await vi.waitFor(() => expect(getEventListeners(signal, 'abort')).toEqual([]))
  })
})

it('lets a script exit with its last request', async () => {
  const { url } = await serve()
  const script = `
    import { createClient } from '@kit/core'
    import { deadline, timeout } from '@kit/timeout'
    const client = createClient({ plugins: [timeout(3e6, { idle: 3e6 }), deadline(3e6)] })
    await client('${url}')
    console.log(await (await client('${url}')).text())`
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--input-type=module',
    '-e',
    script,
  ])
  expect(stdout).toBe('ok\n')
})
