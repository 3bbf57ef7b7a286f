import { createClient, whenAborted } from '@kit/core'
import { expect, it, vi } from 'vitest'
import { rejection, serve } from '#test'

it('hears an abort where a listener is not called on its signal', () => {
  const controller = new AbortController()
  const { signal } = controller
  const listen = signal.addEventListener.bind(signal)
  signal.addEventListener = (type, listener) => listen(type, (event) => listener(event))
  const fail = vi.fn()
  whenAborted(signal, fail)
  controller.abort('left')
  expect(fail.mock.calls).toEqual([['left']])
})

it('does not take an option that fetch refuses for a network error', async () => {
  const { url } = await serve()
  expect(await rejection(createClient()(url, { cache: 'sometimes' }))).toBeInstanceOf(TypeError)
})
