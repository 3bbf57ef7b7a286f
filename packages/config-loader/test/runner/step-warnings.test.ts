import { createRunner } from '@kit/config-loader'
import { expect, it } from 'vitest'
import { serve } from '#test'

async function runnerWith(step) {
  const { url, requests } = await serve((_req, res) => res.end('{"id":1,"name":"a"}'))
  const config = { baseUrl: url, requests: { it: { path: '/', transform: [step] } } }
  return { runner: createRunner({ config }), requests }
}

it('runs a step whose unknown key was only a warning', async () => {
  const { runner } = await runnerWith({ pick: ['id'], remark: 'a' })
  expect(runner.warnings).toHaveLength(1)
  expect(await runner.run('it')).toEqual({ id: 1 })
})

it('sends nothing when a middleware is missing, even if its step has a fallback', async () => {
  const { runner, requests } = await runnerWith({ middleware: 'absent', fallback: 'keep' })
  await expect(runner.run('it')).rejects.toThrow('No middleware is registered')
  expect(requests).toEqual([])
})
