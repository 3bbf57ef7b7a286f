// Commit bc39531 wrote the two `init` files. `sent.json` is what it sent for them and for `values.yaml`.

import { createRunner } from '@kit/config-loader'
import { createClient } from '@kit/core'
import { expect, it } from 'vitest'
import released from './version-1/sent.json'

it.each(Object.entries(released))('sends the same requests for %s', async (file, expected) => {
  const sent = []
  async function fetchHandler(url, { method, headers, body }) {
    sent.push({ url, method, headers, body: body instanceof FormData ? [...body] : body })
    return Response.json([])
  }
  const config = new URL(`version-1/${file}`, import.meta.url)
  await createRunner({ config, client: createClient({ fetchHandler }) }).runAll()
  expect(sent).toEqual(expected)
})
