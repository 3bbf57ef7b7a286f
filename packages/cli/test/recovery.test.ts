import { expect, it } from 'vitest'
import { project } from './command'

const cutFirst = (req, res, { number }) => {
  res.writeHead(200, { 'content-type': 'text/csv' })
  if (number > 1) res.end('id\n1\n2\n')
  else res.write('id\n1\n', () => req.socket.destroy())
}
const REQUESTS = 'requests: { rows: { path: /rows, parse: csv } }'

it('tries again when a reply is cut in its body', async () => {
  const { kit, requests } = await project(cutFirst, `retry: { delay: 0 }\n${REQUESTS}`)
  const { code, stdout } = await kit('run api.yaml rows')
  expect([code, JSON.parse(stdout).length, requests.length]).toEqual([0, 2, 2])
})

it('prints none of a cut reply that it may not try again', async () => {
  const { kit } = await project(cutFirst, `retry: false\n${REQUESTS}`)
  const { code, stdout, stderr } = await kit('run api.yaml rows')
  expect([code > 0, stdout]).toEqual([true, ''])
  expect(stderr).toContain('UND_ERR_SOCKET')
})
