import { callApi } from './api-caller'
import { hooksFor } from './hooks'
import { isWrite } from './server'
import { MIRROR } from './urls'
import { urlFor } from './visitors'

const decoder = new TextDecoder()

/** Makes one call as a user would, and writes what happens into `call`. */
export async function makeCall(call, client, scenario, clock) {
  const { plan } = call
  call.init = initFor(call, scenario)

  async function timed(work) {
    const wait = { from: clock.now(), to: undefined }
    call.waits.push(wait)
    try {
      return await work()
    } finally {
      wait.to = clock.now()
      call.endTick ??= clock.tick()
    }
  }

  if (plan.at) await clock.sleep(plan.at)
  try {
    call.startTick = clock.tick()
    if (plan.api) return await timed(() => callApi(call, client, urlFor(plan, scenario)))
    call.response = await timed(() => client(urlFor(plan, scenario), call.init))
    if (plan.read === 'never') return
    if (plan.pause) await clock.sleep(plan.pause)
    call.text = await timed(() => read(call, clock))
  } catch (error) {
    call.failure = { error }
  } finally {
    call.isOver = true
    call.overTick = clock.tick()
  }
}

function initFor(call, { plugins }) {
  const { plan, signal } = call
  const init = { method: plan.method, signal, hooks: hooksFor(call), label: call }
  if (isWrite(plan)) init.body = uploadOf(plan.upload, `call ${call.id}`)
  if (init.body instanceof ReadableStream) init.duplex = 'half'
  if (plan.range) init.headers = { range: plan.range }
  if (plan.redirect) init.redirect = plan.redirect
  // Another origin is sent no credentials, and without them visitors look alike to `latest`.
  if (plugins.latest && plan.latest && !plan.path.startsWith(MIRROR)) init.latest = true
  if (plugins.poll && plan.poll && !init.duplex) init.poll = { until: isFinished(plan) }
  if (plugins[plan.off === 'caching' ? 'cache' : plan.off]) init[plan.off] = false
  return init
}

function uploadOf(kind, text) {
  if (kind === 'text') return text
  const bytes = new TextEncoder().encode(text)
  return kind === 'bytes' ? bytes : ReadableStream.from([bytes])
}

function isFinished({ path, upload }) {
  const readsBody = path !== '/feed' && upload === 'text'
  return async ({ response, attempt }) => {
    if (readsBody) await response?.text()
    return attempt > 1 && !!response?.ok
  }
}

/** Gives the text if it read all of it. What a stream gave before it ended is `call.received`. */
async function read(call, clock) {
  const { response } = call
  const { read, path, cancelAfter } = call.plan
  const isPartial = read === 'part' || path === '/feed'
  if (!isPartial && read === 'text') return response.text()
  if (!isPartial && read === 'arrayBuffer') return decoder.decode(await response.arrayBuffer())

  const { body } = response
  // A cancel is not awaited, as the core advises: what counts is that the connection closes.
  if (read === 'cancel') return void (body?.pipe ? body.destroy() : body?.cancel().catch(() => {}))
  const reader = body?.pipe ? readerOfNodeStream(body) : body?.getReader()
  const whole = readChunks(reader, call, isPartial)
  if (!cancelAfter) return whole
  const cancel = () => {
    call.wasCancelled = true
    reader?.cancel().catch(() => {})
  }
  let timer: unknown
  return new Promise((resolve, reject) => {
    timer = clock.after(cancelAfter, () => resolve(cancel()))
    whole.then(resolve, reject)
  }).finally(() => clock.cancel(timer))
}

async function readChunks(reader, call, isPartial) {
  call.received = ''
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader.read()) {
    if (isPartial) return void reader.cancel().catch(() => {})
    call.received += decoder.decode(chunk.value)
  }
  return call.received
}

function readerOfNodeStream(stream) {
  const chunks = stream[Symbol.asyncIterator]()
  return { read: () => chunks.next(), cancel: async () => stream.destroy() }
}
