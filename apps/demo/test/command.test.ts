import { expect, it } from 'vitest'
import { runCommand } from '../src/command'

it('runs the example file through the kit command, with pages, retries and transforms', async () => {
  const { output, requests, faults } = await runCommand()
  expect(output.split('\n')).toEqual([
    'id  name          price',
    '--  ------------  -----',
    '23  White teapot  21.50',
    '17  Blue teapot   17.00',
    '11  Green teapot  12.50',
    ' 5  Red teapot     8.00',
    '',
  ])
  expect(faults.unavailable).toBeGreaterThan(0)
  expect(faults.reset).toBeGreaterThan(0)
  expect(requests).toBe(4 + faults.unavailable + faults.reset)
})
