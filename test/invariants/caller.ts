const decoder = new TextDecoder()

export const isWrite = ({ method }) => method !== 'GET' && method !== 'HEAD'

/** Makes one call as a user would, and writes what happens into `call`. */
export async function makeCall(call, client, { plugins }, clock) {
  const { plan, signal } = call
  const init = { method: plan.method, signal, hooks: hooksFor(call) }
  if (isWrite(plan)) init.body = uploadOf(plan.upload, `call ${call.id}`)
  if (init.body instanceof ReadableStream) init.duplex = 'half'
  if (plugins.latest && plan.latest) init.latest = true
  if (plugins.poll && plan.poll && !init.duplex) init.poll = { until: isFinished(plan) }
  if (plugins[plan.off === 'caching' ? 'cache' : plan.off]) init[plan.off] = false
  call.init = init

  async function timed(work) {
    const wait = { from: clock.now(), to: undefined }
    call.waits.push(wait)
    try {
      return await work()
    } finally {
      wait.to = clock.now()
    }
  }

  if (plan.at) await clock.sleep(plan.at)
  try {
    call.response = await timed(() => client(plan.path, init))
    if (plan.read === 'never') return
    if (plan.pause) await clock.sleep(plan.pause)
    call.text = await timed(() => read(call.response, plan))
  } catch (error) {
    call.failure = { error }
  } finally {
    call.isOver = true
  }
}

function hooksFor(call) {
  return {
    onComplete: () => void call.completions++,
    onDedupe: () => void call.events.add('joined'),
    onCache: (_request, { status }) => void call.events.add(status),
    onRetry: () => void call.events.add('retried'),
    onHedge: () => void call.events.add('hedged'),
  }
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

/** Gives the text if it read all of it. */
async function read(response, { read, path }) {
  // Not awaited, as the core advises: what counts is that the connection closes.
  if (read === 'cancel') return void response.body?.cancel().catch(() => {})
  const isPartial = read === 'part' || path === '/feed'
  if (!isPartial && read === 'text') return response.text()
  if (!isPartial && read === 'arrayBuffer') return decoder.decode(await response.arrayBuffer())

  const reader = response.body?.getReader()
  let text = ''
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader.read()) {
    if (isPartial) return void reader.cancel().catch(() => {})
    text += decoder.decode(chunk.value)
  }
  return text
}
