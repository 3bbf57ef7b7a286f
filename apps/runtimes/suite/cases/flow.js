import { createClient } from '@kit/core'
import { concurrency, QueueFullError, rateLimit } from '@kit/limit'
import { PollLimitError, poll } from '@kit/poll'
import { progress } from '@kit/progress'
import { rejects, same } from '../assert.js'

export const limits = {
  async 'queues by priority, and drops a call that is aborted'({ serve }) {
    const upstream = await serve({ hold: true })
    const client = createClient({ baseUrl: upstream.baseUrl, plugins: [concurrency({ max: 1 })] })
    const controller = new AbortController()
    const calls = [client('/first'), client('/low')]
    const aborted = client('/aborted', { signal: controller.signal })
    calls.push(client('/high', { concurrency: { priority: 1 } }))
    await upstream.arrived()
    controller.abort('left')
    await rejects(aborted, 'left')
    await upstream.release()
    await Promise.all(calls)
    const paths = (await upstream.seen()).map(({ path }) => path)
    same(paths, ['/first', '/high', '/low'])
  },

  async 'refuses a call past the rate when it may not queue'({ serve }) {
    const { baseUrl, count } = await serve({})
    const plugins = [rateLimit({ limit: 2, burst: 2, interval: 3_600_000, maxQueue: 0 })]
    const client = createClient({ baseUrl, plugins })
    await Promise.all([client('/a'), client('/b')])
    await rejects(client('/c'), QueueFullError)
    same(await count(), 2)
  },

  async 'sends every queued call as permits come'({ serve }) {
    const { baseUrl, count } = await serve({})
    const client = createClient({ baseUrl, plugins: [rateLimit({ limit: 30 })] })
    await Promise.all(['/a', '/b', '/c', '/d'].map((path) => client(path)))
    same(await count(), 4)
  },
}

const until = async ({ response }) => (await response.json()).done

export const polling = {
  async 'polls until done, and leaves the body readable'({ serve }) {
    const { baseUrl, count } = await serve({ json: {} }, { json: {} }, { json: { done: true } })
    const response = await createClient({ plugins: [poll({ interval: 1, until })] })(baseUrl)
    same([await response.json(), await count()], [{ done: true }, 3])
  },

  async 'polls a write that asks for it'({ serve }) {
    const { baseUrl, count } = await serve({ json: {} }, { json: { done: true } })
    const client = createClient({ plugins: [poll({ interval: 1 })] })
    await client(baseUrl, { method: 'POST', body: 'job', poll: { until } })
    same(await count(), 2)
  },

  async 'gives up after maxAttempts'({ serve }) {
    const { baseUrl } = await serve({ json: {} })
    const client = createClient({ plugins: [poll({ interval: 1, until, maxAttempts: 2 })] })
    same((await rejects(client(baseUrl), PollLimitError)).attempts, 2)
  },
}

const finished = (size) => ({ loaded: size, total: size, percent: 100, done: true })
const summary = ({ loaded, total, percent, done }) => ({ loaded, total, percent, done })

export const progressing = {
  async 'counts the decoded bytes of a download'({ serve }) {
    for (const gzip of [false, true]) {
      const { baseUrl } = await serve({ body: 'ab', times: 100_000, gzip })
      const reports = []
      const plugins = [progress({ onDownload: (report) => reports.push(summary(report)) })]
      same((await (await createClient({ plugins })(baseUrl)).text()).length, 200_000)
      same(reports[0].total, gzip ? undefined : 200_000)
      same(reports.at(-1), finished(200_000))
    }
  },

  async 'counts an upload and leaves it as it was'({ serve }) {
    const content = 'ab'.repeat(100_000)
    const form = new FormData()
    form.set('file', new Blob([content]), 'a.txt')
    const bytes = new TextEncoder().encode(content)
    const outline = ({ headers, body }) => [
      headers['content-type']?.replace(/boundary=.*/, ''),
      'content-length' in headers,
      body.includes(content),
    ]
    for (const body of [content, bytes, new Blob([content], { type: 'text/csv' }), form]) {
      const { baseUrl, seen } = await serve({})
      const reports = []
      const plugins = [progress({ onUpload: (report) => reports.push(summary(report)) })]
      await fetch(baseUrl, { method: 'POST', body })
      await createClient({ plugins })(baseUrl, { method: 'POST', body })
      const [plain, counted] = await seen()
      same(outline(counted), outline(plain))
      same([reports[0].loaded, reports.at(-1)], [0, finished(200_000)])
    }
  },
}
