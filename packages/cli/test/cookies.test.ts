import { expect, it } from 'vitest'
import { json, pages, project } from './command'

const YAML = `cookies: true
requests:
  login: { path: /login, method: POST }
  rows: { path: /rows, paginate: { by: page } }
  anonymous: { path: /home, credentials: omit }
  refused: { path: /refused }`

function shop(req, res) {
  if (req.url === '/login')
    return res.writeHead(303, { location: '/home', 'set-cookie': 'sid=hush%2F1; HttpOnly' }).end()
  if (req.url === '/home') return json({})(req, res)
  if (req.url === '/refused') return res.writeHead(403).end(`Not ${req.headers.cookie}, nor hush/1`)
  return pages([1], [2])(req, res)
}

const cookiesOf = (requests) => requests.splice(0).map(({ headers }) => headers.cookie)

it('keeps the cookie of a redirect for later requests and pages, and for one run only', async () => {
  const { kit, requests, names } = await project(shop, YAML)
  const { stdout } = await kit('run api.yaml login rows anonymous')
  expect(JSON.parse(stdout).rows).toEqual([1, 2])
  expect(cookiesOf(requests)).toEqual([undefined, ...Array(4).fill('sid=hush%2F1'), undefined])
  await kit('run api.yaml rows')
  expect(cookiesOf(requests)).toEqual(Array(3).fill(undefined))
  expect(names()).toEqual(['api.yaml'])
})

it('keeps none once an overlay turns the jar off', async () => {
  const { kit, requests } = await project(shop, YAML, { 'api.off.yaml': 'cookies: false' })
  await kit('run api.yaml login --overlay off')
  expect(cookiesOf(requests)).toEqual([undefined, undefined])
})

it('--verbose hides a cookie that only a redirect set, when a reply repeats it', async () => {
  const { kit } = await project(shop, YAML)
  const { stderr } = await kit('run api.yaml login refused -v')
  expect(stderr).toMatch(/^\* cookies: true\n> POST /)
  expect(stderr).toContain('< Not sid=***, nor ***\n')
})

it('ends at the first failure, though another request is never answered', async () => {
  const answer = (req, res) => req.url === '/refused' && shop(req, res)
  const { kit } = await project(answer, YAML)
  expect((await kit('run api.yaml rows refused -c 2')).code).toBe(6)
})
