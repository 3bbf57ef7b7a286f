import { cache } from '@kit/cache'
import { createClient, HttpError, NetworkError, pending, release } from '@kit/core'
import { dedupe } from '@kit/dedupe'
import { concurrency } from '@kit/limit'
import { progress } from '@kit/progress'
import { retry } from '@kit/retry'
import { deadline, timeout } from '@kit/timeout'
import { rejects, same } from '../assert.js'
import { isWorkerd } from '../runtime.js'

export const core = {
  async 'joins the base URL and merges headers'({ serve }) {
    const { baseUrl, seen } = await serve({ json: { id: 1 } })
    const client = createClient({ baseUrl, headers: { 'X-Team': 'a', 'x-gone': 'b' } })
    const headers = new Headers({ 'x-team': 'c' })
    const response = await client.extend({ headers: { 'x-gone': undefined } })('/u?q=1', {
      headers,
    })
    same([response instanceof Response, await response.json()], [true, { id: 1 }])
    const [sent] = await seen()
    same([sent.path, sent.headers['x-team'], 'x-gone' in sent.headers], ['/u?q=1', 'c', false])
  },

  async 'sends a form with its own boundary under a JSON default'({ serve }) {
    const { baseUrl, seen } = await serve({})
    const body = new FormData()
    body.set('name', 'anvil')
    const client = createClient({ baseUrl, headers: { 'content-type': 'application/json' } })
    await client('/', { method: 'POST', body })
    const [sent] = await seen()
    same((await new Response(sent.body, sent).formData()).get('name'), 'anvil')
  },

  async 'throws an HttpError whose body can be read'({ serve }) {
    const { baseUrl } = await serve({ status: 404, body: 'gone' })
    const error = await rejects(createClient({ throwOnHttpError: true })(baseUrl), HttpError)
    same([error.name, error.status, await error.response.text()], ['HttpError', 404, 'gone'])
  },

  async 'turns a broken connection into a NetworkError that hides the query'({ serve }) {
    const { baseUrl } = await serve({ reset: true })
    const error = await rejects(createClient()(`${baseUrl}/?key=hunter2`), NetworkError)
    same(error.transient, true)
    same(`${error.stack} ${JSON.stringify(error)}`.includes('hunter2'), false)
  },

  async 'does not take a malformed request for a network error'({ serve }) {
    const { baseUrl, count } = await serve({})
    const client = createClient({ plugins: [retry({ delay: 1 })] })
    await rejects(client(baseUrl, { headers: { 'bad name': 'x' } }), TypeError)
    await rejects(client('http://127.0.0.1:port/'), TypeError)
    await rejects(client(baseUrl, { redirect: 'never' }), TypeError)
    same(await count(), 0)
  },
}

const reason = new Error('The user left')

/** The same aborts must hold on the bare core and through every plugin that handles a body. */
function abortCases(label, makePlugins) {
  async function begin(serve, reply) {
    const upstream = await serve(reply)
    const controller = new AbortController()
    const call = createClient({ plugins: makePlugins() })(upstream.baseUrl, {
      signal: controller.signal,
    })
    return { upstream, call, abort: () => controller.abort(reason) }
  }
  async function readFails(read) {
    // A body that no plugin watches is the runtime's affair, and workerd gives a copy of the reason.
    const isCopy = isWorkerd && !makePlugins().length
    same((await rejects(read, isCopy ? Error : reason)).message, reason.message)
  }
  const stalled = { body: 'start', rest: 'end', headers: { 'cache-control': 'max-age=60' } }

  /** Gives a call two signals, the caller's and a hook's, and aborts `whose` during a body read. */
  async function abortOneOfTwo(serve, whose) {
    const upstream = await serve(stalled)
    const controllers = { caller: new AbortController(), hook: new AbortController() }
    const transformRequest = (request) => ({ ...request, signal: controllers.hook.signal })
    const client = createClient({ plugins: makePlugins(), hooks: { transformRequest } })
    const response = await client(upstream.baseUrl, { signal: controllers.caller.signal })
    const read = response.text()
    controllers[whose].abort(reason)
    await readFails(read)
    await upstream.closed()
  }

  return {
    async [`before the headers, ${label}`]({ serve }) {
      const { upstream, call, abort } = await begin(serve, { hold: true })
      await upstream.arrived()
      abort()
      await rejects(call, reason)
      await upstream.closed()
    },
    async [`during text(), ${label}`]({ serve }) {
      const { upstream, call, abort } = await begin(serve, stalled)
      const read = (await call).text()
      abort()
      await readFails(read)
      await upstream.closed()
    },
    async [`during a stream, ${label}`]({ serve }) {
      const { upstream, call, abort } = await begin(serve, stalled)
      const reader = (await call).body.getReader()
      await reader.read()
      const read = reader.read()
      abort()
      await readFails(read)
      await upstream.closed()
    },
    async [`during text(), by a signal from transformRequest, ${label}`]({ serve }) {
      await abortOneOfTwo(serve, 'hook')
    },
    async [`during text(), by the caller's signal beside a hook's, ${label}`]({ serve }) {
      await abortOneOfTwo(serve, 'caller')
    },
    async [`by releasing the response, ${label}`]({ serve }) {
      const { upstream, call } = await begin(serve, stalled)
      release(await call)
      await upstream.closed()
    },
  }
}

export const aborts = {
  ...abortCases('with no plugin', () => []),
  ...abortCases('through a stack', () => [
    deadline(60_000),
    cache(),
    dedupe(),
    retry(),
    concurrency(),
    timeout(60_000),
    progress({ onDownload() {} }),
  ]),

  async 'by abortAll()'({ serve }) {
    const upstream = await serve({ hold: true })
    const client = createClient({ plugins: [pending()] })
    const call = client(upstream.baseUrl).catch((error) => error.name)
    await upstream.arrived()
    client.abortAll()
    same(await call, 'AbortError')
    await upstream.closed()
  },
}
