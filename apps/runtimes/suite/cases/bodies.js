import { createApi } from '@kit/api'
import { createClient, NetworkError } from '@kit/core'
import { progress } from '@kit/progress'
import { resume, retry, wholeBody } from '@kit/retry'
import { TimeoutError, timeout } from '@kit/timeout'
import { rejects, same } from '../assert.js'
import { isBrowser } from '../runtime.js'

/** No two stretches of it are alike, so a wrong join shows. */
const TEXT = Array.from({ length: 4000 }, (_, index) => index).join()
const whole = { body: TEXT, etag: '"one"' }
const cut = { ...whole, cutAfter: 3000 }
const exposing = (names) => ({ 'access-control-expose-headers': names })

/** A client that lets the upstream cut a body only once the headers are in. */
function clientOf(upstream, ...plugins) {
  async function fetchHandler(url, init) {
    const response = await fetch(url, init)
    await upstream.release()
    return response
  }
  return createClient({ baseUrl: upstream.baseUrl, fetchHandler, plugins })
}

/** Reads a stream, and lets the upstream cut it after the first chunk. */
async function download(upstream, ...plugins) {
  const breakages = []
  const client = createClient({
    plugins: [resume({ delay: 1 }), ...plugins],
    hooks: { onResume: (_request, { error }) => breakages.push(error) },
  })
  const reader = (await client(upstream.baseUrl)).body.getReader()
  let text = ''
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      text += new TextDecoder().decode(chunk.value)
      await upstream.release()
    }
    return { text, breakages }
  } catch (error) {
    return { text, breakages, error }
  }
}

const isStartOfText = (text) => !!text && text.length <= cut.cutAfter && TEXT.startsWith(text)

export const wholeBodies = {
  async 'has a cut body retried'({ serve }) {
    const upstream = await serve(cut, whole)
    const response = await clientOf(upstream, retry({ delay: 1 }), wholeBody())('')
    same([await upstream.count(), (await response.text()) === TEXT], [2, true])
  },

  async 'fails a POST whose reply is cut, and does not repeat it'({ serve }) {
    const upstream = await serve(cut, whole)
    const client = clientOf(upstream, retry({ delay: 1 }), wholeBody())
    await rejects(client('', { method: 'POST' }), NetworkError)
    same(await upstream.count(), 1)
  },

  async 'fails the attempt when a body stalls, and closes it'({ serve }) {
    const upstream = await serve({ body: '[', rest: ']' })
    const client = createClient({ plugins: [wholeBody(), timeout(1500)] })
    await rejects(client(upstream.baseUrl), TimeoutError)
    await upstream.closed()
  },

  async 'passes on a larger body as a stream'({ serve }) {
    const upstream = await serve({ body: TEXT, rest: 'end' })
    const client = createClient({ plugins: [wholeBody({ maxBytes: 100 })] })
    const response = await client(upstream.baseUrl)
    await upstream.release()
    same((await response.text()) === `${TEXT}end`, true)
  },

  async 'is what an API call does unasked'({ serve }) {
    const json = { ...whole, body: `[${TEXT}]`, headers: { 'content-type': 'application/json' } }
    const upstream = await serve({ ...json, cutAfter: 3000 }, json)
    const { data } = await createApi({ client: clientOf(upstream, retry({ delay: 1 })) }).get('')
    same([await upstream.count(), data.join() === TEXT], [2, true])
  },

  async 'is what shouldRetry gets by reading'({ serve }) {
    const upstream = await serve(cut, { body: 'busy' }, { body: 'ok' })
    const shouldRetry = async ({ response }) => (await response.text()) === 'busy'
    const response = await clientOf(upstream, retry({ delay: 1, shouldRetry }))('')
    same([await response.text(), await upstream.count()], ['ok', 3])
  },
}

export const resuming = {
  async 'streams a file through two cuts, with progress'({ serve }) {
    const upstream = await serve(cut, cut, whole)
    const reports = []
    const meter = progress({ onDownload: (report) => reports.push(report) })
    const { text, error } = await download(upstream, meter)
    same([`${error}`, text === TEXT], ['undefined', true])
    const [, second, ...others] = await upstream.seen()
    same([second.headers['if-range'], others.length], ['"one"', 1])
    same(/^bytes=[1-9]/.test(second.headers.range), true)
    const loaded = reports.map((report) => report.loaded)
    same(
      loaded,
      [...loaded].sort((a, b) => a - b),
    )
    same(reports.at(-1), { loaded: TEXT.length, total: TEXT.length, percent: 100, done: true })
  },

  async 'mends a whole read, with and without wholeBody'({ serve }) {
    for (const plugins of [[], [wholeBody()]]) {
      const upstream = await serve(cut, cut, whole)
      const response = await clientOf(upstream, resume({ delay: 1 }), ...plugins)('')
      same([response.status, (await response.text()) === TEXT], [200, true])
      same(await upstream.count(), 3)
    }
  },

  async 'joins nothing from a changed file, and closes it'({ serve }) {
    const upstream = await serve(cut, { body: `new ${TEXT}`, etag: '"two"' })
    const { text, error, breakages } = await download(upstream)
    same([isStartOfText(text), breakages.length, error === breakages[0]], [true, 1, true])
    await upstream.closed(1)
  },

  async 'fails a whole read with the error that broke the body'({ serve }) {
    const upstream = await serve(cut, { status: 404, body: 'gone' })
    let breakage
    const onResume = (_request, { error }) => {
      breakage = error
    }
    const response = await clientOf(upstream, resume({ delay: 1 }))('', { hooks: { onResume } })
    const error = await rejects(response.text(), Error)
    same([error === breakage, await upstream.count()], [true, 2])
  },

  async 'goes on across origins when the headers are exposed'({ serveElsewhere }) {
    // A browser's cache may keep the first part, and must not get in the way.
    const headers = { 'cache-control': 'max-age=60', ...exposing('etag, content-range') }
    const upstream = await serveElsewhere({ ...cut, headers }, { ...whole, headers })
    const { text, breakages } = await download(upstream)
    same([text === TEXT, breakages.length], [true, 1])
  },

  async 'fails across origins in a browser when they are not'({ serveElsewhere }) {
    for (const [headers, requests] of [
      [{}, 0],
      [exposing('etag'), 1],
    ]) {
      const upstream = await serveElsewhere({ ...cut, headers }, { ...whole, headers })
      const { text, error, breakages } = await download(upstream)
      if (isBrowser) same([isStartOfText(text), !!error, breakages.length], [true, true, requests])
      else same(text === TEXT, true)
    }
  },

  async 'leaves alone a compressed body from another origin'({ serveElsewhere }) {
    // It is longer compressed than plain, and a browser shows that length but not the coding.
    const headers = { etag: '"one"', ...exposing('etag, content-range') }
    for (const plugins of [[], [wholeBody()], [progress({ onDownload() {} })]]) {
      const upstream = await serveElsewhere({ body: 'ok', gzip: true, headers })
      const response = await clientOf(upstream, resume({ delay: 1 }), ...plugins)('')
      same([await response.text(), await upstream.count()], ['ok', 1])
    }
  },
}
