import { createClient, NetworkError, readBody } from '@kit/core'
import { expect, it, vi } from 'vitest'
import { rejection } from '#test'

const thrownBy = (error) =>
  rejection(createClient({ fetchHandler: () => Promise.reject(error) })('/'))

it.each([
  { status: 303, location: '/sign-in' },
  { status: 404, body: { message: 'Not found' } },
])('lets %j, as thrown by redirect() or error(), pass as it is', async (thrown) => {
  expect(await thrownBy(thrown)).toBe(thrown)
})

it('still takes an error that has a status for a network failure', async () => {
  const error = Object.assign(new Error('Proxy refused'), { status: 502 })
  expect(await thrownBy(error)).toBeInstanceOf(NetworkError)
})

it('reads a 204 as text, so that it is copied into the page', async () => {
  const response = new Response(null, { status: 204 })
  const text = vi.spyOn(response, 'text')
  expect(await readBody({}, response, 10)).toHaveLength(0)
  expect(text).toHaveBeenCalledOnce()
})
