import { CircuitOpenError } from '@kit/circuit-breaker'
import { recommended } from '@kit/preset'
import { TimeoutError } from '@kit/timeout'
import { Octokit, RequestError } from 'octokit'
import { describe, expect, it } from 'vitest'
import { hang, rejection, serve } from '#test'
import { createOctokit } from '../src/octokit'
import { bases } from './support/bases'
import { pause, stopClock, until } from './support/clock'
import { cut, json, stall } from './support/replies'

const REPO = { owner: 'acme', repo: 'site' }
const log = { debug() {}, info() {}, warn() {}, error() {} }
const down = (_req, res) => json(res, { message: 'Down' }, 503)
const getRepo = (octokit) => octokit.rest.repos.get(REPO)
const addLabel = (octokit) => octokit.rest.issues.createLabel({ ...REPO, name: 'bug' })

/** Answers the first request with `first`, and the others with a repository. */
const once = (first) => (req, res, seen) => (seen.number === 1 ? first(req, res) : json(res, REPO))

describe.each(bases)('on %s', (_name, base) => {
  async function start(answer) {
    const server = await serve(answer)
    const options = { auth: 'token', baseUrl: server.url, log }
    /** With plain recommended(), and no throttling unless `own` says so. */
    const plain = (own) =>
      new Octokit({
        ...options,
        request: { fetch: base.extend(recommended({ retry: { delay: 1 } })) },
        throttle: { enabled: false },
        ...own,
      })
    return { ...server, plain, octokit: createOctokit(options, base) }
  }

  it('retries a read once, and a POST never', async () => {
    const { octokit, requests } = await start(down)
    expect(await rejection(getRepo(octokit))).toMatchObject({ status: 503 })
    expect(await rejection(addLabel(octokit))).toMatchObject({ status: 503 })
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET', 'POST'])
  })

  it("would send a POST four times with Octokit's retry plugin", async () => {
    const { plain, requests } = await start(down)
    await rejection(addLabel(plain({ retry: { retryAfterBaseValue: 1 } })))
    expect(requests).toHaveLength(4)
  })

  it('leaves a rate limit to the throttling plugin, which waits and retries once', async () => {
    const { octokit, requests } = await start((_req, res) =>
      json(res, { message: 'You hit a secondary rate limit' }, 403, { 'retry-after': '1' }),
    )
    expect(await rejection(getRepo(octokit))).toMatchObject({ status: 403 })
    expect(requests).toHaveLength(2)
  })

  it.each([
    ['a short wait', { 'retry-after': '0' }, 2],
    ['a reset in an hour', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '3600' }, 1],
    ['no sign of a quota', {}, 1],
  ])('without either plugin, has recommended() judge a 403 with %s', async (_, headers, count) => {
    const { plain, requests } = await start((_req, res) => json(res, {}, 403, headers))
    await rejection(addLabel(plain({ retry: { enabled: false } })))
    expect(requests).toHaveLength(count)
  })

  it('shares identical reads', async () => {
    const { octokit, requests } = await start((_req, res) => pause(300).then(() => json(res, REPO)))
    const replies = await Promise.all([getRepo(octokit), getRepo(octokit)])
    expect(replies.map(({ data }) => data)).toEqual([REPO, REPO])
    expect(requests).toMatchObject([{ headers: { authorization: 'token token' } }])
  })

  it('retries a body that is cut', async () => {
    const { octokit, requests } = await start(once(cut))
    expect((await getRepo(octokit)).data).toEqual(REPO)
    expect(requests).toHaveLength(2)
  })

  it('would take a body that is cut for an empty success without wholeBody', async () => {
    const { plain } = await start(cut)
    expect(await getRepo(plain())).toMatchObject({ status: 200, data: '' })
  })

  it.each([
    ['no answer', hang],
    ['a body that stalls', stall],
  ])('reports %s as a 500 whose cause is the TimeoutError', async (_fault, answer) => {
    const { octokit, requests } = await start(answer)
    const advance = stopClock()
    const failure = rejection(getRepo(octokit))
    // The throttling plugin's queue runs on timers.
    await until(() => advance(1) && requests.length)
    await pause()
    await advance(11_000)
    expect(await failure).toBeInstanceOf(RequestError)
    expect(await failure).toMatchObject({ status: 500, cause: expect.any(TimeoutError) })
    expect(requests).toHaveLength(1)
  })

  it('gives an open circuit as the cause', async () => {
    const { octokit, requests } = await start(down)
    await rejection(getRepo(octokit))
    await rejection(getRepo(octokit))
    expect((await rejection(getRepo(octokit))).cause).toBeInstanceOf(CircuitOpenError)
    expect(requests).toHaveLength(5)
  })
})
