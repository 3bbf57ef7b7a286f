import { createClient } from '@kit/core'
import { nodeHandler } from '@kit/node'
import { hedge, retry } from '@kit/retry'
import { logger, tracing } from '@kit/telemetry'
import { expect, test } from 'vitest'
import { serve } from '#test'
import { startSdk } from './sdk'

const timingsOf = ({ attributes }) =>
  Object.keys(attributes).filter((name) => name.includes('timing'))

test("each attempt's span has its own timings, and the metric has none", async () => {
  const sdk = startSdk()
  const server = await serve((_req, res, { number }) =>
    res.writeHead(number === 1 ? 503 : 200).end(),
  )
  const records = []
  const plugins = [tracing(), retry({ delay: 0 }), logger({ log: (it) => records.push(it) })]
  await createClient({ fetchHandler: nodeHandler(), plugins })(server.url)

  expect(sdk.spans().map(timingsOf)).toEqual([
    ['kit.timing.connect_ms', 'kit.timing.first_byte_ms'],
    ['kit.timing.first_byte_ms'],
  ])
  const firstByte = sdk.spans()[1].attributes['kit.timing.first_byte_ms']
  expect(records[0].timings).toEqual({ firstByte: Math.round(firstByte * 10) / 10 })
  const series = await sdk.series('http.client.request.duration')
  expect(series.map((attributes) => timingsOf({ attributes }))).toEqual([[], []])
})

test('of a hedged pair, the log has the timings of the attempt that answered', async () => {
  const held = []
  const server = await serve((_req, res) => held.push(res) === 2 && held[0].end())
  const records = []
  const plugins = [hedge({ delay: 20 }), logger({ log: (it) => records.push(it) })]
  await createClient({ fetchHandler: nodeHandler(), plugins })(server.url)
  expect(records).toMatchObject([{ attempts: 2, timings: { firstByte: expect.any(Number) } }])
})
