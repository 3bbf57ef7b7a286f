import { createClient } from '@kit/core'
import { progress } from '@kit/progress'
import { resume, wholeBody } from '@kit/retry'
import { expect, it } from 'vitest'
import { rejection } from '#test'
import { bodyOf, bytesOf, CUT } from './file-server'

/** Answers as a browser does across origins: with the compressed length, and no sign of the coding. */
function start(bytes, ending, plugin) {
  const headers = { etag: '"one"', 'content-length': '20' }
  const first = new Response(bodyOf(bytes, ending), { headers })
  const replies = [Object.defineProperty(first, 'type', { value: 'cors' })]
  const fetchHandler = async () => replies.shift() ?? new Response(null, { status: 416 })
  return createClient({ fetchHandler, plugins: [resume({ delay: 0 }), plugin] })
}

const COPIERS = [
  ['wholeBody', wholeBody],
  ['progress', () => progress({ onDownload() {} })],
]

it.each(COPIERS)('does not take a short body for a cut one in a copy by %s', async (_, make) => {
  const response = await start(bytesOf(2), 'end', make())('https://example.com/')
  expect(new Uint8Array(await response.arrayBuffer())).toEqual(bytesOf(2))
})

it.each(COPIERS)('does not take a cut body for a whole one in a copy by %s', async (_, make) => {
  const call = start(bytesOf(20), 'cut', make())('https://example.com/')
  const error = await rejection(call.then((response) => response.arrayBuffer()))
  expect(error.cause ?? error).toBe(CUT)
})
