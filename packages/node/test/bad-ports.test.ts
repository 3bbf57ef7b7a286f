// The dial step is replaced, so nothing here can connect.
import { nodeHandler } from '@kit/node'
import { expect, it, vi } from 'vitest'
import { freePort, rejection } from '#test'

const dial = vi.hoisted(() => vi.fn(() => Promise.reject(new Error('not dialled'))))
vi.mock('../src/dial', () => ({ createDial: () => dial }))

it('refuses the port of another protocol, and does not dial', async () => {
  // First a port that is allowed, to prove that the replacement is in force.
  const handler = nodeHandler()
  const causeAt = async (port) =>
    (await rejection(handler(`http://127.0.0.1:${port}/`))).cause.message
  expect(await causeAt(await freePort())).toBe('not dialled')
  for (const port of [25, 6667]) expect(await causeAt(port)).toBe('bad port')
  expect(dial).toHaveBeenCalledTimes(1)
})
